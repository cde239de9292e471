//! Treats an empty setting as unset, because Docker Compose and shell scripts pass an unset
//! variable on as an empty string.

use std::ffi::OsString;

use clap::{Args, Command};

use crate::platform::config::Settings;

/// Stops clap from reading the environment variables that are set but empty.
pub fn ignoring_empty_variables(command: Command) -> Command {
    command
        .mut_args(|argument| {
            let value = argument.get_env().and_then(std::env::var_os);
            if value.is_some_and(|value| value.is_empty()) { argument.env(None) } else { argument }
        })
        .mut_subcommands(ignoring_empty_variables)
}

/// Removes `--setting=` and `--setting ""` from the arguments.
pub fn without_empty_settings(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let settings = Settings::augment_args(Command::new("settings"));
    let is_setting = |flag: &str| {
        let Some(name) = flag.strip_prefix("--") else { return false };
        settings.get_arguments().any(|setting| setting.get_long() == Some(name))
    };
    let mut kept: Vec<OsString> = Vec::new();
    for argument in arguments {
        let previous = kept.last().and_then(|before| before.to_str());
        let flag_without_value = argument.to_str().and_then(|text| text.strip_suffix('='));
        if argument.is_empty() && previous.is_some_and(is_setting) {
            kept.pop();
        } else if !flag_without_value.is_some_and(is_setting) {
            kept.push(argument);
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_settings_without_a_value_are_left_out() {
        let given = [
            "postern",
            "--listen",
            "",
            "user",
            "--smtp-url-file=",
            "--name",
            "",
            "--secret-key=a=",
        ];
        let kept = without_empty_settings(given.map(OsString::from));
        assert_eq!(kept, ["postern", "user", "--name", "", "--secret-key=a="]);
    }
}
