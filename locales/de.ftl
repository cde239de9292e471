### Model-made from en.ftl, and not reviewed by a native speaker.

language-name = Deutsch

group-separator = .
decimal-separator = ,
size-bytes = { $number } Byte
size = { $number } { $unit }
time = { $day }. { $month ->
   *[1] Januar
    [2] Februar
    [3] März
    [4] April
    [5] Mai
    [6] Juni
    [7] Juli
    [8] August
    [9] September
    [10] Oktober
    [11] November
    [12] Dezember
  } { $year }, { $clock }
wait-seconds = { $number } { $count ->
    [one] Sekunde
   *[other] Sekunden
  }
wait-minutes = { $number } { $count ->
    [one] Minute
   *[other] Minuten
  }

page-title = Ein privater Link
help = Hilfe
privacy = Datenschutz
from = Von
works-until = Dieser Link gilt bis zum { $time }.
openings-are-seen = Wer Ihnen diesen Link gegeben hat, sieht, wann er geöffnet wird.
trial-copy = Dies ist eine Testkopie aus einer Sicherung. Sie versendet keine E-Mails und keine Webhooks, und was hier geschieht, erreicht den echten Dienst nicht.

gate-heading = { $kind ->
    [files] Sie haben Dateien erhalten
    [request] Sie werden um Dateien gebeten
    [note] Eine private Notiz für Sie
   *[redirect] Ein privater Link für Sie
  }
gate-button = { $kind ->
    [files] Dateien öffnen
    [note] Notiz anzeigen
   *[other] Weiter
  }
password = Passwort
password-hint = Sie erhalten es vom Absender, getrennt vom Link.
password-missing = Geben Sie das Passwort ein.
password-wrong = Das Passwort ist falsch. Versuchen Sie es erneut.
code = Code
code-next = Als Nächstes geht ein Code an die E-Mail-Adresse, für die dieser Link bestimmt ist.
code-hint = Sechs Ziffern wurden an die E-Mail-Adresse geschickt, für die dieser Link bestimmt ist. Sie gelten 10 Minuten.
code-again = Neu beginnen
code-wrong = Der Code ist falsch. Versuchen Sie es erneut.
code-over = Der Code ist abgelaufen oder wurde zu oft versucht. Fordern Sie einen neuen an.
code-without-mail = Dieser Link braucht einen Code per E-Mail, aber der Versand ist abgeschaltet. Sagen Sie es dem Absender.
one-use-left = Dieser Link lässt sich nur noch einmal öffnen. Öffnen Sie ihn auf dem Gerät, auf dem Sie ihn brauchen.
cookies-blocked = Ihr Browser blockiert Cookies, und dieser Link braucht eines. Es wurde nichts verbraucht. Erlauben Sie Cookies für diese Website und versuchen Sie es erneut, oder öffnen Sie den Link in einem anderen Browser.

inside-heading = { $kind ->
    [request] Senden Sie Ihre Dateien
    [note] Eine private Notiz für Sie
   *[other] Dateien für Sie
  }
last-visit = Dieser Link öffnet sich nicht noch einmal. Die Seite bleibt in diesem Browser bis zum { $time } verfügbar.
last-sight = Dieser Link öffnet sich nicht noch einmal. Kopieren Sie, was Sie brauchen, bevor Sie diese Seite verlassen.
copy = Kopieren
copied = Kopiert
copy-by-keys = Drücken Sie Strg+C
save-note = Als Textdatei speichern
no-files = Hier gibt es zurzeit keine Dateien. Fragen Sie den Absender.
download = { $count ->
    [1] Herunterladen ({ $size })
    [2] Beide Dateien als ZIP herunterladen ({ $size })
   *[other] Alle { $number } Dateien als ZIP herunterladen ({ $size })
  }
pages-of-files = Seiten der Dateiliste
first-page = Erste Seite
next-page = Nächste Seite
choose-files = Dateien auswählen
or-drop = { " " }oder Dateien und Ordner hier ablegen
room-left = Es ist noch Platz für { $size }.
largest-file = Bis zu { $size } pro Datei.
send-files = Dateien senden
unfinished = Noch nicht abgeschlossen
unfinished-hint = Wählen Sie dieselbe Datei noch einmal, dann geht es dort weiter, wo es aufgehört hat.
discard-unfinished = Unfertige Uploads verwerfen
arrived = { $number } { $count ->
    [one] Datei ist
   *[other] Dateien sind
  } angekommen ({ $size })

script-units = Byte KiB MiB GiB TiB
script-files-one = { $number } Datei
script-files-other = { $number } Dateien
script-chosen = { $files } ({ $size }) ausgewählt, noch nicht gesendet.
script-to-go = Noch { $files }
script-share-of = { $part } von { $whole }
script-time-left = noch { $span }
script-progress = Fortschritt des Hochladens
script-percent-done = Wird hochgeladen, { $percent } fertig.
script-finished = Hochladen beendet.
script-waiting = Verbindung unterbrochen, es geht weiter, sobald sie wieder besteht
script-link-follows = Ihr Link folgt danach
script-cancel = Abbrechen
script-cancel-all = Alle abbrechen
script-cancel-file = { $name } abbrechen
script-unreadable = Ein Teil des Abgelegten war nicht lesbar, daher wurde nichts davon hinzugefügt.
script-changed = Diese Datei wurde geändert oder verschoben. Wählen Sie sie erneut aus.
script-failed = Diese Datei konnte nicht gesendet werden.
script-refused = Der Server hat diese Datei abgelehnt (Fehler { $status }).
script-visit-over = Ihr Besuch ist abgelaufen. Laden Sie die Seite neu, um fortzufahren.
script-signed-out = Ihre Anmeldung ist abgelaufen. Der Upload geht weiter, sobald Sie wieder angemeldet sind.
script-sign-in = In einem neuen Tab anmelden
script-too-large = { file-too-large }
script-none-chosen = { no-file-chosen }
script-gone = { error-gone }

error-heading = { $status ->
    [403] Das ist nicht erlaubt
    [404] Seite nicht gefunden
    [410] Dieser Link ist nicht mehr verfügbar
    [413] Das ist zu groß
    [429] Zu viele Anfragen
    [500] Etwas ist schiefgegangen
    [503] Vorübergehend nicht verfügbar
    [507] Dafür ist kein Platz
   *[other] Das hat nicht geklappt
  }
error-status = Fehler { $status }
gone-why = Vielleicht ist er abgelaufen, aufgebraucht oder zurückgezogen, oder ein Teil seiner Adresse fehlt.
gone-advice = Wenn Sie ihn noch brauchen, bitten Sie den Absender um einen neuen Link.
error-gone = Dieser Link ist nicht mehr verfügbar.
error-not-found = Unter dieser Adresse gibt es nichts.
error-throttled = Es gab zu viele Versuche. Versuchen Sie es in { $wait } erneut.
error-interrupted = Die Verbindung brach ab, bevor alles angekommen war. Senden Sie es erneut.
error-disk-full = Der Server hat keinen Platz mehr für diese Datei und hat nichts davon behalten.
error-busy = Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.
error-unavailable = Der Dienst ist zurzeit nicht verfügbar. Versuchen Sie es in einigen Minuten erneut.
error-damaged = Die gespeicherte Kopie ist beschädigt und wurde daher nicht gesendet.
error-internal = Bei uns ist etwas schiefgegangen.
no-file-chosen = Keine Datei ausgewählt. Wählen Sie mindestens eine.
name-too-long = Ein Dateiname darf mit seinen Ordnern höchstens 1.024 Byte lang sein.
too-many-files = Die Grenze liegt bei { $number } Dateien pro Freigabe.
file-too-large = Diese Datei ist zu groß. Die Grenze liegt bei { $size } pro Datei.
over-cap = Das ist zu groß. Dieser Link nimmt insgesamt { $size } an.
over-rest-of-cap = Das ist zu groß. Dieser Link nimmt insgesamt { $size } an; fertige und begonnene Uploads belegen { $used }.
owner-over-quota = Der Speicher der Person, die um Dateien gebeten hat, ist voll. Sagen Sie ihr Bescheid.

mail-via = { $sender } über { $service }
mail-news = { $kind ->
    [files] { $sender } hat Ihnen Dateien geschickt
    [request] { $sender } bittet Sie um Dateien
    [note] { $sender } hat Ihnen eine private Notiz geschickt
   *[redirect] { $sender } hat Ihnen einen privaten Link geschickt
  }
mail-opening = { mail-news }.
mail-button = { $kind ->
    [files] Dateien öffnen
    [request] Dateien senden
    [note] Notiz öffnen
   *[redirect] Link öffnen
  }
mail-until = Der Link gilt bis zum { $time }.
mail-needs-password = Er braucht ein Passwort, das Sie vom Absender gesondert erhalten.
mail-needs-code = Wenn Sie ihn öffnen, geht ein Code an diese Adresse.
mail-single-use = Er lässt sich nur einmal öffnen.
mail-code-subject = Ihr Code für einen privaten Link
mail-code-opening = Geben Sie diesen Code ein, um den Link von { $sender } zu öffnen. Der Code gilt 10 Minuten.
mail-code-warning = Wenn Sie den Link nicht gerade geöffnet haben, besitzt ihn eine andere Person. Geben Sie den Code nicht weiter und sagen Sie es dem Absender.
mail-typed-subject = { $type ->
    [login] Bei { $place } anmelden
    [reset] Passwort für { $place } zurücksetzen
    [invite] Einladung zu { $place }
   *[other] Ihr Link zu { $place }
  }
mail-typed-opening = { $type ->
    [login] Mit diesem Link melden Sie sich bei { $place } an.
    [reset] Mit diesem Link wählen Sie ein neues Passwort für { $place }.
    [invite] Sie sind eingeladen, { $place } beizutreten.
   *[other] Hier ist Ihr persönlicher Link zu { $place }.
  }
mail-typed-button = { $type ->
    [login] Anmelden
    [reset] Neues Passwort wählen
    [invite] Einladung ansehen
   *[other] Link öffnen
  }
mail-not-you = Wenn Sie diese E-Mail nicht erwartet haben, können Sie sie ignorieren.
