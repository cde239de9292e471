language-name = English

## Numbers, sizes and times. $count picks the plural, and $number is the same with separators.

group-separator = ,
decimal-separator = .
size-bytes = { $number } { $count ->
    [one] byte
   *[other] bytes
  }
size = { $number } { $unit }
time = { $day } { $month ->
   *[1] Jan
    [2] Feb
    [3] Mar
    [4] Apr
    [5] May
    [6] Jun
    [7] Jul
    [8] Aug
    [9] Sep
    [10] Oct
    [11] Nov
    [12] Dec
  } { $year }, { $clock }
wait-seconds = { $number } { $count ->
    [one] second
   *[other] seconds
  }
wait-minutes = { $number } { $count ->
    [one] minute
   *[other] minutes
  }

## Every page

page-title = A private link
help = Help
privacy = Privacy
from = From
works-until = This link works until { $time }.
openings-are-seen = Whoever gave you this link can see when it is opened.
trial-copy = This is a trial copy, restored from a backup. It sends no mail and no webhooks, and nothing done here reaches the real service.

## The gate

gate-heading = { $kind ->
    [files] Files have been sent to you
    [request] You are asked for files
    [note] A private note for you
   *[redirect] A private link for you
  }
gate-button = { $kind ->
    [files] Open the files
    [note] Show the note
   *[other] Continue
  }
password = Password
password-hint = The sender gives you this separately from the link.
password-missing = Enter the password.
password-wrong = That password is wrong. Try again.
code = Code
code-next = Next, a code is mailed to the address that this link is for.
code-hint = Six digits have been mailed to the address that this link is for. They work for 10 minutes.
code-again = Start again
code-wrong = That code is wrong. Try again.
code-over = That code is too old or has had too many tries. Ask for a new one.
code-without-mail = This link needs a mailed code, and mail is off. Tell the sender.
one-use-left = This link can be opened only once more, so open it on the device where you need it.
cookies-blocked = Your browser blocks cookies, and this link needs one. Nothing has been used up. Allow cookies for this site and try again, or open the link in another browser.

## Inside

inside-heading = { $kind ->
    [request] Send your files
    [note] A private note for you
   *[other] Files for you
  }
last-visit = This link will not open again. This page stays available in this browser until { $time }.
last-sight = This link will not open again, so copy what you need before you leave this page.
copy = Copy
copied = Copied
copy-by-keys = Press Ctrl+C
save-note = Save as a text file
no-files = There are no files here at the moment. Ask the sender.
download = { $count ->
    [1] Download ({ $size })
   *[other] Download all { $number } files as a zip ({ $size })
  }
pages-of-files = Pages of files
first-page = First page
next-page = Next page
choose-files = Choose files
or-drop = , or drop files and folders here
room-left = There is room for { $size }.
largest-file = Up to { $size } each.
send-files = Send files
unfinished = Not finished yet
unfinished-hint = Choose the same file again, and it goes on where it stopped.
discard-unfinished = Discard unfinished uploads
arrived = { $number } { $count ->
    [one] file
   *[other] files
  } arrived safely ({ $size })

## The uploader. The browser fills these in, so they can hold variables but no variants.

script-units = bytes KiB MiB GiB TiB
script-files-one = { $number } file
script-files-other = { $number } files
script-chosen = { $files } ({ $size }) chosen, not sent yet.
script-to-go = { $files } to go
script-share-of = { $part } of { $whole }
script-time-left = { $span } left
script-progress = Upload progress
script-percent-done = Uploading, { $percent } done.
script-finished = Upload finished.
script-waiting = connection lost, resuming when it is back
script-link-follows = your link follows when this is done
script-cancel = Cancel
script-cancel-all = Cancel all
script-cancel-file = Cancel { $name }
script-unreadable = Something in this drop could not be read, so nothing of it was added.
script-changed = This file was changed or moved. Choose it again.
script-failed = This file could not be sent.
script-refused = The server refused this file (error { $status }).
script-visit-over = Your visit has ended. Reload this page to go on.
script-signed-out = Your sign-in has ended. The upload goes on once you are back.
script-sign-in = Sign in, in a new tab
script-too-large = { file-too-large }
script-none-chosen = { no-file-chosen }
script-gone = { error-gone }

## Errors

error-heading = { $status ->
    [403] This is not allowed
    [404] Page not found
    [410] This link is no longer available
    [413] This is too large
    [429] Too many requests
    [500] Something went wrong
    [503] Temporarily unavailable
    [507] No room for this
   *[other] That did not work
  }
error-status = Error { $status }
gone-why = It may have expired, been used or been withdrawn, or part of its address may be missing.
gone-advice = If you still need it, ask the sender for a new link.
error-gone = This link is no longer available.
error-not-found = There is nothing at this address.
error-throttled = { $reason } Try again in { $wait }.
error-interrupted = The connection broke off before everything had arrived. Send it again.
error-disk-full = The server has no disk space left for this file, and kept nothing of it.
error-busy = The server is busy. Try again in a moment.
error-unavailable = The service is unavailable for the moment. Try again in a few minutes.
error-damaged = The stored copy is damaged, so it was not sent.
error-internal = Something went wrong on our side.
no-file-chosen = No file chosen. Choose at least one.
name-too-long = The limit for a file name with its folders is 1,024 bytes.
too-many-files = The limit is { $number } files in one share.
file-too-large = This file is too large. The limit is { $size } for one file.
over-cap = This is too large. The limit for this link is { $size } in all.
over-rest-of-cap = This is too large. The limit for this link is { $size } in all, and finished and unfinished uploads take { $used }.
owner-over-quota = The person who asked for files has reached their storage quota. Let them know.

## Mail

mail-via = { $sender } via { $service }
mail-news = { $kind ->
    [files] { $sender } has sent you files
    [request] { $sender } asks you for files
    [note] { $sender } has sent you a private note
   *[redirect] { $sender } has sent you a private link
  }
mail-opening = { mail-news }.
mail-button = { $kind ->
    [files] Open the files
    [request] Send your files
    [note] Open the note
   *[redirect] Open the link
  }
mail-until = The link works until { $time }.
mail-needs-password = It needs a password, which the sender gives you separately.
mail-needs-code = When you open it, a code is sent to this address.
mail-single-use = It can be opened only once.
mail-code-subject = Your code for a private link
mail-code-opening = Enter this code to open the link from { $sender }. It works for 10 minutes.
mail-code-warning = If you did not just open that link, someone else has it. Give them no code, and tell the sender.
mail-typed-subject = { $type ->
    [login] Sign in to { $place }
    [reset] Reset your password for { $place }
    [invite] You are invited to { $place }
   *[other] Your link to { $place }
  }
mail-typed-opening = { $type ->
    [login] Use this link to sign in to { $place }.
    [reset] Use this link to choose a new password for { $place }.
    [invite] You are invited to join { $place }.
   *[other] Here is your personal link to { $place }.
  }
mail-typed-button = { $type ->
    [login] Sign in
    [reset] Choose a new password
    [invite] See the invitation
   *[other] Open the link
  }
mail-not-you = If you did not expect this mail, you can ignore it.
