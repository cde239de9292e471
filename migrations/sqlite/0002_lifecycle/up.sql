-- A visit counts only while its generation is its link's. Raising the link's ends them all.
ALTER TABLE links ADD COLUMN visit_generation INTEGER NOT NULL DEFAULT 0;
ALTER TABLE visits ADD COLUMN generation INTEGER NOT NULL DEFAULT 0;

-- A mail with a code names its link too, so that it is dropped when the link ends.
ALTER TABLE mails ADD COLUMN holds_code INTEGER NOT NULL DEFAULT FALSE;

-- The admin who made a reset link for another account. It ends with that admin's role.
ALTER TABLE links ADD COLUMN issuer_id INTEGER;

-- A password that was chosen by a reset link, and takes effect once the second factor is shown.
ALTER TABLE sign_ins ADD COLUMN new_password_hash TEXT;

CREATE INDEX deliveries_waiting ON deliveries (webhook_id, next_attempt_at) WHERE next_attempt_at IS NOT NULL;

-- Why the storage would not remove this object the last time.
ALTER TABLE orphaned_parts ADD COLUMN last_failure TEXT;

-- A restore sets is_newly_restored. The first clean-up after it clears that and sets restored_at.
ALTER TABLE instance ADD COLUMN is_newly_restored INTEGER NOT NULL DEFAULT FALSE;
ALTER TABLE instance ADD COLUMN restored_at INTEGER;
-- Set in a copy that was made by `restore --trial`.
ALTER TABLE instance ADD COLUMN trial_since INTEGER;

CREATE INDEX shares_that_are_drafts ON shares (owner_id) WHERE is_draft;
