//! The docs and the language files say what the code does.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use clap::CommandFactory;

fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn text_under(folders: &[&str]) -> String {
    let files = folders.iter().flat_map(|folder| files_under(Path::new(folder)));
    files.map(|file| fs::read_to_string(file).unwrap()).collect()
}

/// The cells of the table rows that begin with `start`.
fn rows<'a>(page: &'a str, start: &str) -> Vec<Vec<&'a str>> {
    let lines = page.lines().filter(|line| line.starts_with(&format!("| `{start}")));
    lines.map(|line| line.split('|').skip(1).map(str::trim).collect()).collect()
}

/// The names that follow each `start`.
fn names_after<'a>(text: &'a str, start: &'a str) -> impl Iterator<Item = &'a str> {
    let ends = |c: char| !c.is_ascii_alphanumeric() && !"_-".contains(c);
    text.split(start).skip(1).map(move |rest| rest.split(ends).next().unwrap())
}

#[test]
fn the_settings_page_has_every_setting_with_its_default_and_every_command() {
    let (page, cli) = (text_under(&["docs/settings.md"]), postern::cli::Cli::command());
    let documented: BTreeMap<_, _> =
        rows(&page, "POSTERN_").into_iter().map(|row| (row[0].trim_matches('`'), row[1])).collect();
    let mut in_code = BTreeSet::new();
    for (argument, name) in
        cli.get_arguments().filter_map(|argument| Some((argument, argument.get_env()?.to_str()?)))
    {
        in_code.insert(name);
        let flag = name.trim_start_matches("POSTERN_").to_lowercase().replace('_', "-");
        assert_eq!(argument.get_long(), Some(flag.as_str()));
        if let [default] = argument.get_default_values() {
            assert_eq!(
                documented.get(name),
                Some(&format!("`{}`", default.display()).as_str()),
                "{name}"
            );
        }
    }
    assert_eq!(documented.into_keys().collect::<BTreeSet<_>>(), in_code);
    for command in cli.get_subcommands() {
        let name = command.get_name();
        assert!(
            page.contains(&format!("`postern {name}")) || page.contains(&format!("`{name}`")),
            "{name}"
        );
        for inner in command.get_subcommands() {
            assert!(
                page.contains(&format!("`postern {name} {}", inner.get_name())),
                "{name} {inner}"
            );
        }
    }
}

#[test]
fn no_module_imports_from_a_layer_above_it() {
    let page = text_under(&["docs/architecture.md"]);
    let layers = rows(&page, "");
    let layer_of =
        |module: &str| layers.iter().position(|row| row[0].contains(&format!("`{module}`")));
    for file in files_under(Path::new("src")) {
        let module = file.iter().nth(1).unwrap().to_str().unwrap().trim_end_matches(".rs");
        if matches!(module, "lib" | "main") {
            continue;
        }
        let (own, source) = (layer_of(module).expect(module), fs::read_to_string(&file).unwrap());
        let grouped = source
            .split("use crate::{")
            .skip(1)
            .flat_map(|rest| rest.split('}').next().unwrap().split(','));
        for used in names_after(&source, "crate::").chain(grouped.map(str::trim)) {
            assert!(
                layer_of(used).is_none_or(|layer| layer >= own),
                "{} uses {used}",
                file.display()
            );
        }
    }
}

#[test]
fn the_messages_that_are_used_are_the_ones_that_exist() {
    let (english, code) = (text_under(&["locales/en.ftl"]), text_under(&["src", "templates"]));
    let scripts = text_under(&["static"]);
    let ids: Vec<&str> =
        english.lines().filter_map(|line| Some(line.split_once(" = ")?.0)).collect();
    let starts = [
        "Phrase::of(\"",
        "phrase(\"",
        ".translate(\"",
        "translate_with(\"",
        "translate_time(\"",
        "translate_size(\"",
        "translate_totals(\"",
    ];
    for id in starts.iter().flat_map(|start| names_after(&code, start)) {
        assert!(ids.contains(&id), "{id} is missing");
    }
    for id in names_after(&scripts, "translate(\"") {
        assert!(ids.contains(&format!("script-{id}").as_str()), "script-{id} is missing");
    }
    for id in ids.iter().filter(|id| !id.starts_with("script-files-")) {
        let is_used = match id.strip_prefix("script-") {
            Some(id) => scripts.contains(&format!("translate(\"{id}\"")),
            None => code.contains(&format!("\"{id}\"")),
        };
        assert!(is_used, "{id} is not used");
    }
}
