//! The access decision: a pure function of a link, a request and the time.

use super::Link;
use super::lifecycle::DeadReason;
use crate::types::time::Timestamp;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Attempt {
    pub intent: Intent,
    pub visitor: Visitor,
    pub knows_password: bool,
    pub knows_code: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Intent {
    /// Asks for no content, like a HEAD.
    Probe,
    /// A plain GET, which a preview or a scanner may have sent.
    Follow,
    /// A POST, or a request with the password header.
    Deliberate,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Visitor {
    New,
    /// Names a visit under way without its cookie: by the gate form that began it, or by the
    /// address of its upload. That saves a use, but not the password.
    Returning,
    InVisit,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Decision {
    Dead(DeadReason),
    Gate,
    NeedsPassword,
    NeedsCode,
    /// Gets the headers of an unguarded link, and spends nothing.
    HeadersOnly,
    /// Spends a use.
    Open,
    /// Goes on within a visit.
    Continue,
}

pub fn decide(link: &Link, attempt: Attempt, now: Timestamp) -> Decision {
    let refusal = match attempt.visitor {
        Visitor::New => link.lifecycle().refuses_opening(now),
        Visitor::Returning | Visitor::InVisit => link.lifecycle().refuses_visits(now),
    };
    if let Some(reason) = refusal {
        return Decision::Dead(reason);
    }
    match attempt {
        Attempt { visitor: Visitor::InVisit, .. } => Decision::Continue,
        Attempt { intent: Intent::Probe | Intent::Follow, .. } if link.is_guarded() => {
            Decision::Gate
        }
        Attempt { knows_password: false, .. } if link.password_hash.is_some() => {
            Decision::NeedsPassword
        }
        Attempt { knows_code: false, .. } if link.verify_email => Decision::NeedsCode,
        Attempt { visitor: Visitor::Returning, .. } => Decision::Continue,
        Attempt { intent: Intent::Probe, .. } => Decision::HeadersOnly,
        _ => Decision::Open,
    }
}

#[cfg(test)]
mod tests {
    use proptest::option;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::links::Purpose;
    use crate::types::id::LinkId;

    const NOW: Timestamp = Timestamp(100);

    prop_compose! {
        fn links()(
            purpose in select(&[Purpose::Share, Purpose::Note][..]),
            expires_at in option::of(99i64..104),
            revoked in prop::bool::weighted(0.15),
            owner_disabled in prop::bool::weighted(0.15),
            max_uses in option::of(1i64..4),
            use_count in 0i64..3,
            has_password: bool,
            verify_email: bool,
        ) -> Link {
            Link {
                id: LinkId(1),
                purpose,
                owner_id: None,
                share_id: None,
                recipient: None,
                created_at: Timestamp(0),
                expires_at: expires_at.map(Timestamp),
                revoked_at: revoked.then_some(Timestamp(1)),
                max_uses,
                use_count,
                last_used_at: None,
                visits_until: None,
                visit_generation: 0,
                password_hash: has_password.then(String::new),
                verify_email,
                grants: None, language: Default::default(),
                encrypted_token: None,
                owner_disabled,
            }
        }
    }

    prop_compose! {
        fn attempts()(
            intent in select(&[Intent::Probe, Intent::Follow, Intent::Deliberate][..]),
            visitor in select(&[Visitor::New, Visitor::Returning, Visitor::InVisit][..]),
            knows_password: bool,
            knows_code: bool,
        ) -> Attempt {
            Attempt { intent, visitor, knows_password, knows_code }
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 4000, ..crate::seeded() })]

        #[test]
        fn the_first_failure_is_the_reason(link in links(), attempt in attempts()) {
            let used_up = link.max_uses.is_some_and(|max| link.use_count >= max);
            let checks = [
                (link.revoked_at.is_some(), DeadReason::Revoked),
                (link.expires_at.is_some_and(|expiry| expiry.0 <= 100), DeadReason::Expired),
                (link.owner_disabled, DeadReason::OwnerDisabled),
                (used_up && attempt.visitor == Visitor::New, DeadReason::UsedUp),
            ];
            let expected = checks.iter().find(|check| check.0).map(|check| check.1);
            let death = match decide(&link, attempt, NOW) {
                Decision::Dead(death) => Some(death),
                _ => None,
            };
            prop_assert_eq!(death, expected);
        }

        #[test]
        fn only_a_deliberate_stranger_spends_a_guarded_link(link in links(), attempt in attempts()) {
            if decide(&link, attempt, NOW) == Decision::Open {
                let is_plain = link.max_uses.is_none() && link.password_hash.is_none() && !link.verify_email && link.purpose == Purpose::Share;
                prop_assert_eq!(attempt.visitor, Visitor::New);
                prop_assert!(attempt.intent == Intent::Deliberate || (is_plain && attempt.intent == Intent::Follow));
            }
        }

        #[test]
        fn nothing_but_a_visit_gets_past_a_password_or_a_code(link in links(), attempt in attempts()) {
            let gets_in = matches!(decide(&link, attempt, NOW), Decision::Open | Decision::Continue | Decision::HeadersOnly);
            if gets_in && link.verify_email {
                prop_assert!(attempt.knows_code || attempt.visitor == Visitor::InVisit);
            }
            if gets_in && link.password_hash.is_some() {
                prop_assert!(attempt.knows_password || attempt.visitor == Visitor::InVisit);
            }
        }
    }
}
