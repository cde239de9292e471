-- Times are milliseconds since 1970 in UTC. Columns named sealed_* and wrapped_* are encrypted.

CREATE TABLE instance (
    id BIGINT PRIMARY KEY CHECK (id = 1),
    key_fingerprint BYTEA NOT NULL,
    sealed_audit_key BYTEA NOT NULL,
    audit_anchor TEXT,
    last_verification TEXT,
    sweep_paused_until BIGINT,
    policy TEXT,
    brand TEXT,
    logo BYTEA
);

CREATE TABLE accounts (
    id BIGINT PRIMARY KEY,
    email TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    password_hash TEXT,
    sso_identity TEXT UNIQUE,
    sealed_totp BYTEA,
    totp_step BIGINT,
    time_zone TEXT NOT NULL,
    quota BIGINT,
    created_at BIGINT NOT NULL,
    disabled_at BIGINT
);

CREATE TABLE sign_ins (
    id BIGINT PRIMARY KEY,
    token_hash BYTEA NOT NULL UNIQUE,
    account_id BIGINT NOT NULL REFERENCES accounts,
    awaits_code BOOLEAN NOT NULL,
    ip TEXT,
    user_agent TEXT,
    created_at BIGINT NOT NULL,
    active_at BIGINT NOT NULL
);

CREATE TABLE recovery_codes (
    account_id BIGINT NOT NULL REFERENCES accounts,
    code_hash BYTEA NOT NULL,
    PRIMARY KEY (account_id, code_hash)
);

CREATE TABLE organizations (
    id BIGINT PRIMARY KEY,
    name TEXT NOT NULL
);

CREATE TABLE memberships (
    account_id BIGINT NOT NULL REFERENCES accounts,
    organization_id BIGINT NOT NULL REFERENCES organizations,
    is_manager BOOLEAN NOT NULL,
    joined_at BIGINT NOT NULL,
    PRIMARY KEY (account_id, organization_id)
);

CREATE TABLE api_keys (
    id BIGINT PRIMARY KEY,
    token_hash BYTEA NOT NULL UNIQUE,
    account_id BIGINT NOT NULL REFERENCES accounts,
    name TEXT NOT NULL,
    scopes TEXT,
    created_at BIGINT NOT NULL,
    expires_at BIGINT,
    last_used_at BIGINT
);

CREATE TABLE idempotency_keys (
    key_hash BYTEA PRIMARY KEY,
    created_at BIGINT NOT NULL,
    encrypted_answer BYTEA
);

CREATE TABLE shares (
    id BIGINT PRIMARY KEY,
    owner_id BIGINT NOT NULL REFERENCES accounts,
    organization_id BIGINT REFERENCES organizations,
    kind TEXT NOT NULL,
    title TEXT NOT NULL,
    notices TEXT NOT NULL,
    size_cap BIGINT,
    form_key TEXT,
    is_draft BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    destroyed_at BIGINT,
    deleted_at BIGINT,
    sealed_target BYTEA,
    sealed_message BYTEA,
    sealed_note BYTEA
);
CREATE INDEX shares_by_owner ON shares (owner_id, id);
CREATE INDEX shares_by_organization ON shares (organization_id, id) WHERE organization_id IS NOT NULL;
CREATE UNIQUE INDEX shares_by_form ON shares (owner_id, form_key) WHERE form_key IS NOT NULL;
CREATE INDEX shares_with_content ON shares (kind) WHERE destroyed_at IS NULL;

CREATE TABLE links (
    id BIGINT PRIMARY KEY,
    token_hash BYTEA NOT NULL UNIQUE,
    purpose TEXT NOT NULL,
    owner_id BIGINT REFERENCES accounts,
    share_id BIGINT REFERENCES shares,
    recipient TEXT,
    created_at BIGINT NOT NULL,
    expires_at BIGINT,
    expiry_noted BOOLEAN NOT NULL,
    revoked_at BIGINT,
    max_uses BIGINT,
    use_count BIGINT NOT NULL CHECK (use_count <= max_uses),
    last_used_at BIGINT,
    visits_until BIGINT,
    password_hash TEXT,
    verify_email BOOLEAN NOT NULL,
    language TEXT NOT NULL,
    grants TEXT,
    sealed_token BYTEA
);
CREATE INDEX links_by_share ON links (share_id, id);
CREATE INDEX links_by_purpose ON links (purpose, owner_id) WHERE share_id IS NULL;
CREATE INDEX links_by_expiry ON links (expires_at) WHERE NOT expiry_noted;

CREATE TABLE app_links (
    link_id BIGINT PRIMARY KEY REFERENCES links ON DELETE CASCADE,
    owner_id BIGINT NOT NULL REFERENCES accounts,
    link_type TEXT NOT NULL,
    user_id TEXT,
    organization_id TEXT,
    token_param TEXT NOT NULL,
    sealed_payload BYTEA NOT NULL
);
CREATE INDEX app_links_by_owner ON app_links (owner_id, link_id);
CREATE INDEX app_links_by_type ON app_links (owner_id, link_type, link_id);
CREATE INDEX app_links_by_user ON app_links (owner_id, user_id, link_id) WHERE user_id IS NOT NULL;
CREATE INDEX app_links_by_organization ON app_links (owner_id, organization_id, link_id) WHERE organization_id IS NOT NULL;

CREATE TABLE visits (
    id BIGINT NOT NULL,
    link_id BIGINT NOT NULL,
    gate_key_hash BYTEA,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (id, link_id)
);
CREATE INDEX visits_by_gate ON visits (gate_key_hash) WHERE gate_key_hash IS NOT NULL;

CREATE TABLE mailed_codes (
    link_id BIGINT NOT NULL REFERENCES links ON DELETE CASCADE,
    gate_key_hash BYTEA NOT NULL,
    code_hash BYTEA NOT NULL,
    wrong_tries BIGINT NOT NULL,
    is_confirmed BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (link_id, gate_key_hash)
);

CREATE TABLE wrong_passwords (
    id BIGINT PRIMARY KEY,
    target TEXT NOT NULL,
    network TEXT NOT NULL,
    at BIGINT NOT NULL
);
CREATE INDEX wrong_passwords_by_target ON wrong_passwords (target, at);

CREATE TABLE files (
    id BIGINT PRIMARY KEY,
    share_id BIGINT NOT NULL REFERENCES shares,
    link_id BIGINT REFERENCES links,
    visit_id BIGINT,
    name TEXT NOT NULL,
    size BIGINT NOT NULL,
    received BIGINT NOT NULL CHECK (received <= size),
    part_count BIGINT NOT NULL,
    crc32 BIGINT NOT NULL,
    sha256 TEXT,
    next_part TEXT,
    sealed_digest_state BYTEA,
    active_at BIGINT NOT NULL,
    published_at BIGINT
);
CREATE INDEX files_by_share ON files (share_id, id);
CREATE INDEX files_by_link ON files (link_id) WHERE link_id IS NOT NULL;
CREATE INDEX files_unpublished ON files (active_at) WHERE published_at IS NULL;

CREATE TABLE parts (
    file_id BIGINT NOT NULL REFERENCES files,
    start BIGINT NOT NULL,
    length BIGINT NOT NULL,
    format BIGINT NOT NULL,
    name TEXT NOT NULL,
    wrapped_key BYTEA NOT NULL,
    PRIMARY KEY (file_id, start)
);

CREATE TABLE orphaned_parts (
    name TEXT PRIMARY KEY,
    remove_at BIGINT NOT NULL,
    watch_until BIGINT NOT NULL
);
CREATE INDEX orphaned_parts_by_time ON orphaned_parts (remove_at);

CREATE TABLE mails (
    id BIGINT PRIMARY KEY,
    link_id BIGINT REFERENCES links ON DELETE CASCADE,
    once_key TEXT UNIQUE,
    is_urgent BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    useless_at BIGINT,
    attempts BIGINT NOT NULL,
    next_attempt_at BIGINT,
    sent_at BIGINT,
    last_result TEXT,
    sealed_letter BYTEA
);
CREATE INDEX mails_by_link ON mails (link_id) WHERE link_id IS NOT NULL;
CREATE INDEX mails_due ON mails (next_attempt_at) WHERE next_attempt_at IS NOT NULL;

CREATE TABLE webhooks (
    id BIGINT PRIMARY KEY,
    owner_id BIGINT NOT NULL REFERENCES accounts,
    topics TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    sealed_url BYTEA NOT NULL,
    sealed_secret BYTEA NOT NULL
);
CREATE INDEX webhooks_by_owner ON webhooks (owner_id);

-- No foreign key: deleting a webhook must not fail a batch of hits that is queueing for it.
CREATE TABLE deliveries (
    id BIGINT PRIMARY KEY,
    webhook_id BIGINT NOT NULL,
    topic TEXT NOT NULL,
    payload TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    attempts BIGINT NOT NULL,
    next_attempt_at BIGINT,
    delivered_at BIGINT,
    last_result TEXT
);
CREATE INDEX deliveries_by_webhook ON deliveries (webhook_id, id);
CREATE INDEX deliveries_due ON deliveries (next_attempt_at) WHERE next_attempt_at IS NOT NULL;

-- No foreign keys and no index: events outlive what they name, and each would slow every hit.
-- The sealer fills the tables below instead, off the request path.
CREATE TABLE audit_events (
    id BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY,
    at BIGINT NOT NULL,
    action TEXT NOT NULL,
    count BIGINT NOT NULL,
    owner_id BIGINT,
    share_id BIGINT,
    link_id BIGINT,
    actor TEXT,
    ip TEXT,
    user_agent TEXT,
    detail TEXT,
    follows_seal BIGINT NOT NULL,
    mac BYTEA NOT NULL
);

CREATE TABLE audit_seals (
    number BIGINT PRIMARY KEY,
    mark BIGINT NOT NULL,
    sealed_at BIGINT NOT NULL,
    up_to BIGINT NOT NULL,
    ids TEXT NOT NULL,
    open_gaps TEXT NOT NULL,
    digest BYTEA NOT NULL,
    mac BYTEA NOT NULL
);

-- A block is 64 buckets of 256 ids. Each bit of `buckets` says whether one of them has the term.
CREATE TABLE audit_terms (
    segment BIGINT NOT NULL,
    term BIGINT NOT NULL,
    block BIGINT NOT NULL,
    buckets BIGINT NOT NULL,
    PRIMARY KEY (segment, term, block)
);

CREATE TABLE audit_quarters (
    quarter BIGINT PRIMARY KEY,
    first_id BIGINT NOT NULL,
    last_id BIGINT NOT NULL
);

-- 0 and the empty text stand for none, since these columns are all in the key.
CREATE TABLE audit_counts (
    kind TEXT NOT NULL,
    quarter BIGINT NOT NULL,
    owner_id BIGINT NOT NULL,
    share_id BIGINT NOT NULL,
    link_id BIGINT NOT NULL,
    action TEXT NOT NULL,
    place TEXT NOT NULL,
    count BIGINT NOT NULL,
    PRIMARY KEY (kind, quarter, owner_id, share_id, link_id, action, place)
);
