//! The tables, in types that both databases share.
//!
//! Columns that are encrypted under the instance key are named `sealed_*` or `wrapped_*` in the
//! database. `rotate-key` finds them by those prefixes, so a new one must have one too.

diesel::table! {
    instance (id) {
        id -> BigInt,
        key_fingerprint -> Binary,
        #[sql_name = "sealed_audit_key"]
        encrypted_audit_key -> Binary,
        audit_anchor -> Nullable<Text>,
        last_verification -> Nullable<Text>,
        sweep_paused_until -> Nullable<BigInt>,
        policy -> Nullable<Text>,
        brand -> Nullable<Text>,
        logo -> Nullable<Binary>,
        is_newly_restored -> Bool,
        restored_at -> Nullable<BigInt>,
        trial_since -> Nullable<BigInt>,
    }
}

diesel::table! {
    accounts (id) {
        id -> BigInt,
        email -> Text,
        name -> Text,
        role -> Text,
        password_hash -> Nullable<Text>,
        sso_identity -> Nullable<Text>,
        #[sql_name = "sealed_totp"]
        encrypted_totp -> Nullable<Binary>,
        totp_step -> Nullable<BigInt>,
        time_zone -> Text,
        quota -> Nullable<BigInt>,
        created_at -> BigInt,
        disabled_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    sign_ins (id) {
        id -> BigInt,
        token_hash -> Binary,
        account_id -> BigInt,
        awaits_code -> Bool,
        ip -> Nullable<Text>,
        user_agent -> Nullable<Text>,
        created_at -> BigInt,
        active_at -> BigInt,
        new_password_hash -> Nullable<Text>,
    }
}

diesel::table! {
    recovery_codes (account_id, code_hash) {
        account_id -> BigInt,
        code_hash -> Binary,
    }
}

diesel::table! {
    organizations (id) {
        id -> BigInt,
        name -> Text,
    }
}

diesel::table! {
    memberships (account_id, organization_id) {
        account_id -> BigInt,
        organization_id -> BigInt,
        is_manager -> Bool,
        joined_at -> BigInt,
    }
}

diesel::table! {
    api_keys (id) {
        id -> BigInt,
        token_hash -> Binary,
        account_id -> BigInt,
        name -> Text,
        scopes -> Nullable<Text>,
        created_at -> BigInt,
        expires_at -> Nullable<BigInt>,
        last_used_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    idempotency_keys (key_hash) {
        key_hash -> Binary,
        created_at -> BigInt,
        encrypted_answer -> Nullable<Binary>,
    }
}

diesel::table! {
    shares (id) {
        id -> BigInt,
        owner_id -> BigInt,
        organization_id -> Nullable<BigInt>,
        kind -> Text,
        title -> Text,
        notices -> Text,
        size_cap -> Nullable<BigInt>,
        form_key -> Nullable<Text>,
        is_draft -> Bool,
        created_at -> BigInt,
        destroyed_at -> Nullable<BigInt>,
        deleted_at -> Nullable<BigInt>,
        #[sql_name = "sealed_target"]
        encrypted_target -> Nullable<Binary>,
        #[sql_name = "sealed_message"]
        encrypted_message -> Nullable<Binary>,
        #[sql_name = "sealed_note"]
        encrypted_note -> Nullable<Binary>,
    }
}

diesel::table! {
    links (id) {
        id -> BigInt,
        token_hash -> Binary,
        purpose -> Text,
        owner_id -> Nullable<BigInt>,
        share_id -> Nullable<BigInt>,
        recipient -> Nullable<Text>,
        created_at -> BigInt,
        expires_at -> Nullable<BigInt>,
        expiry_noted -> Bool,
        revoked_at -> Nullable<BigInt>,
        max_uses -> Nullable<BigInt>,
        use_count -> BigInt,
        last_used_at -> Nullable<BigInt>,
        visits_until -> Nullable<BigInt>,
        password_hash -> Nullable<Text>,
        verify_email -> Bool,
        language -> Text,
        grants -> Nullable<Text>,
        #[sql_name = "sealed_token"]
        encrypted_token -> Nullable<Binary>,
        visit_generation -> BigInt,
        issuer_id -> Nullable<BigInt>,
    }
}

diesel::table! {
    app_links (link_id) {
        link_id -> BigInt,
        owner_id -> BigInt,
        link_type -> Text,
        user_id -> Nullable<Text>,
        organization_id -> Nullable<Text>,
        token_param -> Text,
        #[sql_name = "sealed_payload"]
        encrypted_payload -> Binary,
    }
}

diesel::table! {
    visits (id, link_id) {
        id -> BigInt,
        link_id -> BigInt,
        gate_key_hash -> Nullable<Binary>,
        expires_at -> BigInt,
        generation -> BigInt,
    }
}

diesel::table! {
    mailed_codes (link_id, gate_key_hash) {
        link_id -> BigInt,
        gate_key_hash -> Binary,
        code_hash -> Binary,
        wrong_tries -> BigInt,
        is_confirmed -> Bool,
        created_at -> BigInt,
    }
}

diesel::table! {
    wrong_passwords (id) {
        id -> BigInt,
        target -> Text,
        network -> Text,
        at -> BigInt,
    }
}

diesel::table! {
    files (id) {
        id -> BigInt,
        share_id -> BigInt,
        link_id -> Nullable<BigInt>,
        visit_id -> Nullable<BigInt>,
        name -> Text,
        size -> BigInt,
        received -> BigInt,
        part_count -> BigInt,
        crc32 -> BigInt,
        sha256 -> Nullable<Text>,
        next_part -> Nullable<Text>,
        #[sql_name = "sealed_digest_state"]
        encrypted_digest_state -> Nullable<Binary>,
        active_at -> BigInt,
        published_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    parts (file_id, start) {
        file_id -> BigInt,
        start -> BigInt,
        length -> BigInt,
        format -> BigInt,
        name -> Text,
        wrapped_key -> Binary,
    }
}

diesel::table! {
    orphaned_parts (name) {
        name -> Text,
        remove_at -> BigInt,
        watch_until -> BigInt,
        last_failure -> Nullable<Text>,
    }
}

diesel::table! {
    mails (id) {
        id -> BigInt,
        link_id -> Nullable<BigInt>,
        once_key -> Nullable<Text>,
        is_urgent -> Bool,
        created_at -> BigInt,
        useless_at -> Nullable<BigInt>,
        attempts -> BigInt,
        next_attempt_at -> Nullable<BigInt>,
        sent_at -> Nullable<BigInt>,
        last_result -> Nullable<Text>,
        #[sql_name = "sealed_letter"]
        encrypted_content -> Nullable<Binary>,
        holds_code -> Bool,
    }
}

diesel::table! {
    webhooks (id) {
        id -> BigInt,
        owner_id -> BigInt,
        topics -> Text,
        created_at -> BigInt,
        #[sql_name = "sealed_url"]
        encrypted_url -> Binary,
        #[sql_name = "sealed_secret"]
        encrypted_secret -> Binary,
    }
}

diesel::table! {
    deliveries (id) {
        id -> BigInt,
        webhook_id -> BigInt,
        topic -> Text,
        payload -> Text,
        created_at -> BigInt,
        attempts -> BigInt,
        next_attempt_at -> Nullable<BigInt>,
        delivered_at -> Nullable<BigInt>,
        last_result -> Nullable<Text>,
    }
}

diesel::table! {
    audit_events (id) {
        id -> BigInt,
        at -> BigInt,
        action -> Text,
        count -> BigInt,
        owner_id -> Nullable<BigInt>,
        share_id -> Nullable<BigInt>,
        link_id -> Nullable<BigInt>,
        actor -> Nullable<Text>,
        ip -> Nullable<Text>,
        user_agent -> Nullable<Text>,
        detail -> Nullable<Text>,
        follows_seal -> BigInt,
        mac -> Binary,
    }
}

diesel::table! {
    audit_seals (number) {
        number -> BigInt,
        mark -> BigInt,
        sealed_at -> BigInt,
        up_to -> BigInt,
        ids -> Text,
        open_gaps -> Text,
        digest -> Binary,
        mac -> Binary,
    }
}

diesel::table! {
    audit_terms (segment, term, block) {
        segment -> BigInt,
        term -> BigInt,
        block -> BigInt,
        buckets -> BigInt,
    }
}

diesel::table! {
    audit_quarters (quarter) {
        quarter -> BigInt,
        first_id -> BigInt,
        last_id -> BigInt,
    }
}

diesel::table! {
    audit_counts (kind, quarter, owner_id, share_id, link_id, action, place) {
        kind -> Text,
        quarter -> BigInt,
        owner_id -> BigInt,
        share_id -> BigInt,
        link_id -> BigInt,
        action -> Text,
        place -> Text,
        count -> BigInt,
    }
}

diesel::joinable!(files -> links (link_id));
diesel::joinable!(files -> shares (share_id));
diesel::joinable!(links -> shares (share_id));
diesel::joinable!(memberships -> accounts (account_id));
diesel::joinable!(memberships -> organizations (organization_id));
diesel::joinable!(shares -> accounts (owner_id));
diesel::joinable!(sign_ins -> accounts (account_id));
diesel::joinable!(api_keys -> accounts (account_id));
diesel::joinable!(app_links -> links (link_id));
diesel::joinable!(webhooks -> accounts (owner_id));
diesel::joinable!(deliveries -> webhooks (webhook_id));

diesel::allow_tables_to_appear_in_same_query!(
    accounts,
    api_keys,
    app_links,
    audit_events,
    deliveries,
    files,
    links,
    mails,
    memberships,
    organizations,
    parts,
    shares,
    sign_ins,
    visits,
    webhooks
);
