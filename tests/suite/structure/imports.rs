//! Finds out which files under `src/` import which, by reading their text.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// For each file, the files that it imports from.
pub type Imports = BTreeMap<PathBuf, BTreeSet<PathBuf>>;

/// A path from the crate's root, such as `["links", "Link"]`.
type ItemPath = Vec<String>;

pub fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// A re-exported item counts as an import of the file that defines it. Tests are left out.
pub fn of_crate() -> Imports {
    let files = files_under(Path::new("src"));
    let sources = files.into_iter().filter(|file| !file.ends_with("tests.rs")).map(|file| {
        let text = fs::read_to_string(&file).unwrap();
        (file, text)
    });
    of_sources(sources)
}

pub fn of_sources(sources: impl Iterator<Item = (PathBuf, String)>) -> Imports {
    let modules: BTreeMap<ItemPath, Module> =
        sources.map(|(file, text)| (module_path(&file), Module::read(file, &text))).collect();
    let imports_of = |module: &Module| {
        let files = module.used.iter().map(|path| defining_file(&modules, path));
        files.filter(|file| *file != module.file).collect()
    };
    modules.values().map(|module| (module.file.clone(), imports_of(module))).collect()
}

/// The imports that lie on a circle among the files and sub-folders of one folder.
pub fn circles(imports: &Imports) -> Vec<String> {
    let mut between_siblings = Imports::new();
    for (from, targets) in imports {
        for to in targets {
            let (from, to) = siblings(from, to);
            between_siblings.entry(from).or_default().insert(to);
        }
    }
    let mut found = Vec::new();
    for (from, targets) in imports {
        for to in targets {
            let (from_sibling, to_sibling) = siblings(from, to);
            if reaches(&between_siblings, &to_sibling, &from_sibling) {
                found.push(format!("{} imports {}", from.display(), to.display()));
            }
        }
    }
    found
}

/// The two entries, in the deepest folder that holds both files, under which they lie.
fn siblings(a: &Path, b: &Path) -> (PathBuf, PathBuf) {
    let shared = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    (a.iter().take(shared + 1).collect(), b.iter().take(shared + 1).collect())
}

fn reaches(imports: &Imports, start: &PathBuf, goal: &PathBuf) -> bool {
    let mut seen = BTreeSet::new();
    let mut to_visit = vec![start];
    while let Some(next) = to_visit.pop() {
        if seen.insert(next) {
            to_visit.extend(imports.get(next).into_iter().flatten());
        }
    }
    seen.contains(goal)
}

struct Module {
    file: PathBuf,
    used: Vec<ItemPath>,
    re_exported: Vec<ItemPath>,
}

impl Module {
    fn read(file: PathBuf, text: &str) -> Self {
        let without_tests = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let lines = without_tests.lines().filter(|line| !line.trim_start().starts_with("//"));
        // A visibility such as `pub(in crate::web)` is no import.
        let code = lines.collect::<Vec<_>>().join("\n").replace("pub(in crate::", "pub(in ");
        let own_path = module_path(&file);
        let declarations =
            code.lines().filter_map(|line| line.strip_suffix(';')?.split_once("mod "));
        let children: Vec<&str> = declarations.map(|(_, name)| name).collect();

        let mut module = Self { file, used: Vec::new(), re_exported: Vec::new() };
        let mut own_code = String::new();
        for statement in code.split(';') {
            let last_item = statement.rsplit("\n\n").next().unwrap().trim_start();
            let is_re_export = last_item.starts_with("pub") && last_item.contains(" use ");
            let paths = paths_in(statement);
            let paths = paths.iter().filter_map(|path| absolute(path, &own_path, &children));
            if is_re_export {
                module.re_exported.extend(paths);
            } else {
                module.used.extend(paths);
                if !last_item.contains("mod ") {
                    own_code += statement;
                }
            }
        }
        // A module also imports what it re-exports, if its own code uses that.
        let words: Vec<&str> = own_code.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        let is_used = |path: &&ItemPath| words.contains(&path.last().unwrap().as_str());
        module.used.extend(module.re_exported.iter().filter(is_used).cloned());
        module
    }
}

fn module_path(file: &Path) -> ItemPath {
    let names = file.with_extension("");
    let names = names.iter().skip(1).map(|name| name.to_str().unwrap().to_owned());
    names.filter(|name| name != "mod" && name != "lib").collect()
}

/// Every path in the code that has at least two segments. `a::{b, c}` is `a::b` and `a::c`.
fn paths_in(code: &str) -> Vec<String> {
    let mut paths = Vec::new();
    let mut open_groups: Vec<String> = Vec::new();
    let is_separator = |c: char| !c.is_alphanumeric() && c != '_' && c != ':';
    for piece in code.split_inclusive(is_separator) {
        let word = piece.trim_end_matches(is_separator);
        let path = open_groups.concat() + word;
        if piece.ends_with("::{") {
            open_groups.push(word.to_owned());
        } else if !word.is_empty() && path.contains("::") {
            paths.push(path);
        }
        if piece.ends_with('}') {
            open_groups.pop();
        }
    }
    paths
}

/// `None` for a path into another crate, or one that starts at an imported name.
fn absolute(path: &str, module: &[String], children: &[&str]) -> Option<ItemPath> {
    let first = path.split("::").next().unwrap();
    let mut absolute = match first {
        "crate" => Vec::new(),
        "super" | "self" => module.to_vec(),
        _ if children.contains(&first) => module.to_vec(),
        _ => return None,
    };
    for segment in path.split("::") {
        match segment {
            "crate" | "self" => {}
            "super" => drop(absolute.pop()),
            name => absolute.push(name.to_owned()),
        }
    }
    Some(absolute)
}

fn defining_file(modules: &BTreeMap<ItemPath, Module>, path: &[String]) -> PathBuf {
    let length = (0..=path.len()).rfind(|length| modules.contains_key(&path[..*length])).unwrap();
    let module = &modules[&path[..length]];
    let item = path.get(length);
    match module.re_exported.iter().find(|original| item.is_some() && original.last() == item) {
        Some(original) => defining_file(modules, original),
        None => module.file.clone(),
    }
}
