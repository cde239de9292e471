//! The access decision: a pure function of a link, a request and the time.
//!
//! A request can be decided several times: when it arrives, after its password or code has been
//! verified, and by the batch writer with the link locked. `shares/opening/mod.rs` lists the steps.

use super::Link;
use super::lifecycle::DeadReason;
use crate::types::time::Timestamp;

/// Everything about a request that the decision depends on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Attempt {
    pub intent: Intent,
    pub visitor: Visitor,
    /// Whether the link's password has been verified for this request.
    pub knows_password: bool,
    /// Whether the code that was mailed to the recipient has been verified for this request.
    pub knows_code: bool,
}

/// How sure we can be that a person wants to open the link.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Intent {
    /// A request that must not open the link, such as a HEAD.
    Probe,
    /// A plain GET, which a link preview or a mail scanner may have sent.
    Follow,
    /// A POST, a GET with the password header, or a request to resume an upload.
    Deliberate,
}

/// Whether the request belongs to a visit, which an earlier opening has already spent a use on.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Visitor {
    /// Belongs to no visit.
    New,
    /// Lacks the visit's cookie, but sent the gate form that began the visit, or the URL of one of
    /// its uploads. Spends no further use, but must still pass the password and the code.
    InVisitWithoutCookie,
    /// Has the visit's cookie, and is not asked for anything again.
    InVisit,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Decision {
    /// Refused, and nothing that the client could send would change that.
    Dead(DeadReason),
    /// The link is guarded, and the request is not `Intent::Deliberate`.
    NeedsConfirmation,
    NeedsPassword,
    NeedsCode,
    /// Allowed to see the headers of an unguarded link. Spends nothing.
    HeadersOnly,
    /// Allowed. Spends a use, and begins a visit if the link has visits.
    Open,
    /// Allowed as part of an existing visit. Spends nothing.
    Continue,
}

/// The first rule that applies wins.
pub fn decide(link: &Link, attempt: Attempt, now: Timestamp) -> Decision {
    // A link with no uses left refuses new visitors, but lets its visits go on.
    let dead_reason = match attempt.visitor {
        Visitor::New => link.lifecycle().refuses_opening(now),
        Visitor::InVisitWithoutCookie | Visitor::InVisit => link.lifecycle().refuses_visits(now),
    };
    if let Some(reason) = dead_reason {
        return Decision::Dead(reason);
    }
    if attempt.visitor == Visitor::InVisit {
        return Decision::Continue;
    }

    if link.is_guarded() && attempt.intent != Intent::Deliberate {
        return Decision::NeedsConfirmation;
    }
    if link.password_hash.is_some() && !attempt.knows_password {
        return Decision::NeedsPassword;
    }
    if link.verify_email && !attempt.knows_code {
        return Decision::NeedsCode;
    }

    if attempt.visitor == Visitor::InVisitWithoutCookie {
        return Decision::Continue;
    }
    match attempt.intent {
        Intent::Probe => Decision::HeadersOnly,
        Intent::Follow | Intent::Deliberate => Decision::Open,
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
                grants: None,
                language: Default::default(),
                encrypted_token: None,
                owner_disabled,
            }
        }
    }

    prop_compose! {
        fn attempts()(
            intent in select(&[Intent::Probe, Intent::Follow, Intent::Deliberate][..]),
            visitor in select(&[Visitor::New, Visitor::InVisitWithoutCookie, Visitor::InVisit][..]),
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
            let reason = match decide(&link, attempt, NOW) {
                Decision::Dead(reason) => Some(reason),
                _ => None,
            };
            prop_assert_eq!(reason, expected);
        }

        #[test]
        fn only_a_deliberate_new_visitor_opens_a_guarded_link(link in links(), attempt in attempts()) {
            if decide(&link, attempt, NOW) == Decision::Open {
                let is_unguarded = link.max_uses.is_none() && link.password_hash.is_none() && !link.verify_email && link.purpose == Purpose::Share;
                prop_assert_eq!(attempt.visitor, Visitor::New);
                prop_assert!(attempt.intent == Intent::Deliberate || (is_unguarded && attempt.intent == Intent::Follow));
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
