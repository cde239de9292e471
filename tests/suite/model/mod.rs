//! Random sequences of steps, taken by a real server and by a plain model of it.
//!
//! `state.rs` is the model, and `checks.rs` compares the two after every step. A sequence that
//! fails is shrunk and printed. `SEEDS` says how many to run, and `SEED` names the first.

mod accounts;
mod checks;
mod owners;
mod recipients;
mod state;
mod steps;
mod world;

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use steps::Step;
use world::{Services, World};

use crate::support::*;

/// Much of a sequence's time is spent waiting for the disk or for a transfer to notice a change.
const THREADS: usize = 6;

struct Failure {
    /// The steps up to the one that failed.
    steps: Vec<Step>,
    message: String,
}

#[test]
fn the_server_does_what_the_model_does() {
    let first = number_from("SEED", 0);
    let (next, end) = (AtomicU64::new(first), first + number_from("SEEDS", 24));
    // One report for each rule that is broken.
    let reports = Mutex::new(BTreeMap::new());
    race(THREADS, |_| {
        let services = Services { post: MailServer::start(), receiver: Receiver::start() };
        let seeds = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for seed in seeds.take_while(|seed| *seed < end) {
            let Some(failure) = run(&services, &steps::sequence(seed)) else { continue };
            if reports.lock().unwrap().contains_key(failure.rule()) {
                continue;
            }
            let rule = failure.rule().to_owned();
            reports.lock().unwrap().insert(rule.clone(), String::new());
            let report = shrink(&services, failure).report(seed);
            reports.lock().unwrap().insert(rule, report);
        }
    });
    let reports: Vec<String> = reports.into_inner().unwrap().into_values().collect();
    assert!(reports.is_empty(), "\n\n{}", reports.join("\n\n"));
}

fn number_from(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().unwrap())
}

fn run(services: &Services, steps: &[Step]) -> Option<Failure> {
    let mut taken = 0;
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        let mut world = World::new(services);
        for step in steps {
            taken += 1;
            world.take(*step);
            world.check(taken);
        }
        world.check_at_the_end();
    }));
    let panic = outcome.err()?;
    let fixed_text = panic.downcast_ref::<&str>().map(|text| text.to_string());
    let message =
        fixed_text.or_else(|| panic.downcast_ref::<String>().cloned()).unwrap_or_default();
    Some(Failure { steps: steps[..taken].to_vec(), message })
}

/// Leaves out ever shorter runs of steps, as long as the same rule is still broken.
fn shrink(services: &Services, mut failure: Failure) -> Failure {
    for length in [8, 4, 2, 1, 1] {
        let mut start = 0;
        while start + length <= failure.steps.len() {
            let mut fewer = failure.steps.clone();
            fewer.drain(start..start + length);
            match run(services, &fewer) {
                Some(shorter) if shorter.rule() == failure.rule() => failure = shorter,
                _ => start += length,
            }
        }
    }
    failure
}

impl Failure {
    /// An assertion's first line has its words, and the values follow.
    fn rule(&self) -> &str {
        self.message.lines().next().unwrap_or_default()
    }

    fn report(&self, seed: u64) -> String {
        let steps: String = self.steps.iter().map(|step| format!("\n    {step:?}")).collect();
        format!("seed {seed}: {}{steps}", postern::types::text::truncate(&self.message, 600))
    }
}
