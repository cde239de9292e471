-- Times are milliseconds since 1970 in UTC. Columns named sealed_* and wrapped_* are encrypted.

CREATE TABLE instance (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    key_fingerprint BLOB NOT NULL,
    sealed_audit_key BLOB NOT NULL,
    audit_anchor TEXT,
    last_verification TEXT,
    sweep_paused_until INTEGER,
    policy TEXT,
    brand TEXT,
    logo BLOB
) STRICT;

CREATE TABLE accounts (
    id INTEGER PRIMARY KEY,
    email TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    password_hash TEXT,
    sso_identity TEXT UNIQUE,
    sealed_totp BLOB,
    totp_step INTEGER,
    time_zone TEXT NOT NULL,
    quota INTEGER,
    created_at INTEGER NOT NULL,
    disabled_at INTEGER
) STRICT;

CREATE TABLE sign_ins (
    id INTEGER PRIMARY KEY,
    token_hash BLOB NOT NULL UNIQUE,
    account_id INTEGER NOT NULL REFERENCES accounts,
    awaits_code INTEGER NOT NULL,
    ip TEXT,
    user_agent TEXT,
    created_at INTEGER NOT NULL,
    active_at INTEGER NOT NULL
) STRICT;

CREATE TABLE recovery_codes (
    account_id INTEGER NOT NULL REFERENCES accounts,
    code_hash BLOB NOT NULL,
    PRIMARY KEY (account_id, code_hash)
) STRICT, WITHOUT ROWID;

CREATE TABLE organizations (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL
) STRICT;

CREATE TABLE memberships (
    account_id INTEGER NOT NULL REFERENCES accounts,
    organization_id INTEGER NOT NULL REFERENCES organizations,
    is_manager INTEGER NOT NULL,
    joined_at INTEGER NOT NULL,
    PRIMARY KEY (account_id, organization_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE api_keys (
    id INTEGER PRIMARY KEY,
    token_hash BLOB NOT NULL UNIQUE,
    account_id INTEGER NOT NULL REFERENCES accounts,
    name TEXT NOT NULL,
    scopes TEXT,
    created_at INTEGER NOT NULL,
    expires_at INTEGER,
    last_used_at INTEGER
) STRICT;

CREATE TABLE idempotency_keys (
    key_hash BLOB PRIMARY KEY,
    created_at INTEGER NOT NULL,
    encrypted_answer BLOB
) STRICT;

CREATE TABLE shares (
    id INTEGER PRIMARY KEY,
    owner_id INTEGER NOT NULL REFERENCES accounts,
    organization_id INTEGER REFERENCES organizations,
    kind TEXT NOT NULL,
    title TEXT NOT NULL,
    notices TEXT NOT NULL,
    size_cap INTEGER,
    form_key TEXT,
    is_draft INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    destroyed_at INTEGER,
    deleted_at INTEGER,
    sealed_target BLOB,
    sealed_message BLOB,
    sealed_note BLOB
) STRICT;
CREATE INDEX shares_by_owner ON shares (owner_id, id);
CREATE INDEX shares_by_organization ON shares (organization_id, id) WHERE organization_id IS NOT NULL;
CREATE UNIQUE INDEX shares_by_form ON shares (owner_id, form_key) WHERE form_key IS NOT NULL;
CREATE INDEX shares_with_content ON shares (kind) WHERE destroyed_at IS NULL;

CREATE TABLE links (
    id INTEGER PRIMARY KEY,
    token_hash BLOB NOT NULL UNIQUE,
    purpose TEXT NOT NULL,
    owner_id INTEGER REFERENCES accounts,
    share_id INTEGER REFERENCES shares,
    recipient TEXT,
    created_at INTEGER NOT NULL,
    expires_at INTEGER,
    expiry_noted INTEGER NOT NULL,
    revoked_at INTEGER,
    max_uses INTEGER,
    use_count INTEGER NOT NULL CHECK (use_count <= max_uses),
    last_used_at INTEGER,
    visits_until INTEGER,
    password_hash TEXT,
    verify_email INTEGER NOT NULL,
    language TEXT NOT NULL,
    grants TEXT,
    sealed_token BLOB
) STRICT;
CREATE INDEX links_by_share ON links (share_id, id);
CREATE INDEX links_by_purpose ON links (purpose, owner_id) WHERE share_id IS NULL;
CREATE INDEX links_by_expiry ON links (expires_at) WHERE NOT expiry_noted;

CREATE TABLE app_links (
    link_id INTEGER PRIMARY KEY REFERENCES links ON DELETE CASCADE,
    owner_id INTEGER NOT NULL REFERENCES accounts,
    link_type TEXT NOT NULL,
    user_id TEXT,
    organization_id TEXT,
    token_param TEXT NOT NULL,
    sealed_payload BLOB NOT NULL
) STRICT;
CREATE INDEX app_links_by_owner ON app_links (owner_id, link_id);
CREATE INDEX app_links_by_type ON app_links (owner_id, link_type, link_id);
CREATE INDEX app_links_by_user ON app_links (owner_id, user_id, link_id) WHERE user_id IS NOT NULL;
CREATE INDEX app_links_by_organization ON app_links (owner_id, organization_id, link_id) WHERE organization_id IS NOT NULL;

CREATE TABLE visits (
    id INTEGER NOT NULL,
    link_id INTEGER NOT NULL,
    gate_key_hash BLOB,
    expires_at INTEGER NOT NULL,
    PRIMARY KEY (id, link_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX visits_by_gate ON visits (gate_key_hash) WHERE gate_key_hash IS NOT NULL;

CREATE TABLE mailed_codes (
    link_id INTEGER NOT NULL REFERENCES links ON DELETE CASCADE,
    gate_key_hash BLOB NOT NULL,
    code_hash BLOB NOT NULL,
    wrong_tries INTEGER NOT NULL,
    is_confirmed INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    PRIMARY KEY (link_id, gate_key_hash)
) STRICT, WITHOUT ROWID;

CREATE TABLE wrong_passwords (
    id INTEGER PRIMARY KEY,
    target TEXT NOT NULL,
    network TEXT NOT NULL,
    at INTEGER NOT NULL
) STRICT;
CREATE INDEX wrong_passwords_by_target ON wrong_passwords (target, at);

CREATE TABLE files (
    id INTEGER PRIMARY KEY,
    share_id INTEGER NOT NULL REFERENCES shares,
    link_id INTEGER REFERENCES links,
    visit_id INTEGER,
    name TEXT NOT NULL,
    size INTEGER NOT NULL,
    received INTEGER NOT NULL CHECK (received <= size),
    part_count INTEGER NOT NULL,
    crc32 INTEGER NOT NULL,
    sha256 TEXT,
    next_part TEXT,
    sealed_digest_state BLOB,
    active_at INTEGER NOT NULL,
    published_at INTEGER
) STRICT;
CREATE INDEX files_by_share ON files (share_id, id);
CREATE INDEX files_by_link ON files (link_id) WHERE link_id IS NOT NULL;
CREATE INDEX files_unpublished ON files (active_at) WHERE published_at IS NULL;

CREATE TABLE parts (
    file_id INTEGER NOT NULL REFERENCES files,
    start INTEGER NOT NULL,
    length INTEGER NOT NULL,
    format INTEGER NOT NULL,
    name TEXT NOT NULL,
    wrapped_key BLOB NOT NULL,
    PRIMARY KEY (file_id, start)
) STRICT, WITHOUT ROWID;

CREATE TABLE orphaned_parts (
    name TEXT PRIMARY KEY,
    remove_at INTEGER NOT NULL,
    watch_until INTEGER NOT NULL
) STRICT;
CREATE INDEX orphaned_parts_by_time ON orphaned_parts (remove_at);

CREATE TABLE mails (
    id INTEGER PRIMARY KEY,
    link_id INTEGER REFERENCES links ON DELETE CASCADE,
    once_key TEXT UNIQUE,
    is_urgent INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    useless_at INTEGER,
    attempts INTEGER NOT NULL,
    next_attempt_at INTEGER,
    sent_at INTEGER,
    last_result TEXT,
    sealed_letter BLOB
) STRICT;
CREATE INDEX mails_by_link ON mails (link_id) WHERE link_id IS NOT NULL;
CREATE INDEX mails_due ON mails (next_attempt_at) WHERE next_attempt_at IS NOT NULL;

CREATE TABLE webhooks (
    id INTEGER PRIMARY KEY,
    owner_id INTEGER NOT NULL REFERENCES accounts,
    topics TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    sealed_url BLOB NOT NULL,
    sealed_secret BLOB NOT NULL
) STRICT;
CREATE INDEX webhooks_by_owner ON webhooks (owner_id);

-- No foreign key: deleting a webhook must not fail a batch of hits that is queueing for it.
CREATE TABLE deliveries (
    id INTEGER PRIMARY KEY,
    webhook_id INTEGER NOT NULL,
    topic TEXT NOT NULL,
    payload TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    attempts INTEGER NOT NULL,
    next_attempt_at INTEGER,
    delivered_at INTEGER,
    last_result TEXT
) STRICT;
CREATE INDEX deliveries_by_webhook ON deliveries (webhook_id, id);
CREATE INDEX deliveries_due ON deliveries (next_attempt_at) WHERE next_attempt_at IS NOT NULL;

-- No foreign keys and no index: events outlive what they name, and each would slow every hit.
-- The sealer fills the tables below instead, off the request path.
CREATE TABLE audit_events (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at INTEGER NOT NULL,
    action TEXT NOT NULL,
    count INTEGER NOT NULL,
    owner_id INTEGER,
    share_id INTEGER,
    link_id INTEGER,
    actor TEXT,
    ip TEXT,
    user_agent TEXT,
    detail TEXT,
    follows_seal INTEGER NOT NULL,
    mac BLOB NOT NULL
) STRICT;

CREATE TABLE audit_seals (
    number INTEGER PRIMARY KEY,
    mark INTEGER NOT NULL,
    sealed_at INTEGER NOT NULL,
    up_to INTEGER NOT NULL,
    ids TEXT NOT NULL,
    open_gaps TEXT NOT NULL,
    digest BLOB NOT NULL,
    mac BLOB NOT NULL
) STRICT;

-- A block is 64 buckets of 256 ids. Each bit of `buckets` says whether one of them has the term.
CREATE TABLE audit_terms (
    segment INTEGER NOT NULL,
    term INTEGER NOT NULL,
    block INTEGER NOT NULL,
    buckets INTEGER NOT NULL,
    PRIMARY KEY (segment, term, block)
) STRICT, WITHOUT ROWID;

CREATE TABLE audit_quarters (
    quarter INTEGER PRIMARY KEY,
    first_id INTEGER NOT NULL,
    last_id INTEGER NOT NULL
) STRICT;

-- 0 and the empty text stand for none, since these columns are all in the key.
CREATE TABLE audit_counts (
    kind TEXT NOT NULL,
    quarter INTEGER NOT NULL,
    owner_id INTEGER NOT NULL,
    share_id INTEGER NOT NULL,
    link_id INTEGER NOT NULL,
    action TEXT NOT NULL,
    place TEXT NOT NULL,
    count INTEGER NOT NULL,
    PRIMARY KEY (kind, quarter, owner_id, share_id, link_id, action, place)
) STRICT, WITHOUT ROWID;
