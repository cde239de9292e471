### Model-made from en.ftl, and not reviewed by a native speaker.

language-name = Français

group-separator = { "\u202F" }
decimal-separator = ,
size-bytes = { $number } { $count ->
    [one] octet
   *[other] octets
  }
size = { $number } { $unit ->
    [KiB] Kio
    [MiB] Mio
    [GiB] Gio
    [TiB] Tio
    [MB] Mo
    [GB] Go
   *[TB] To
  }
time = { $day ->
    [1] 1er
   *[other] { $day }
  } { $month ->
   *[1] janvier
    [2] février
    [3] mars
    [4] avril
    [5] mai
    [6] juin
    [7] juillet
    [8] août
    [9] septembre
    [10] octobre
    [11] novembre
    [12] décembre
  } { $year } à { $clock }
wait-seconds = { $number } { $count ->
    [one] seconde
   *[other] secondes
  }
wait-minutes = { $number } { $count ->
    [one] minute
   *[other] minutes
  }

page-title = Un lien privé
help = Aide
privacy = Confidentialité
from = De
works-until = Ce lien est valable jusqu’au { $time }.
openings-are-seen = La personne qui vous a donné ce lien peut voir quand il est ouvert.
trial-copy = Ceci est une copie d’essai, restaurée à partir d’une sauvegarde. Elle n’envoie ni e-mails ni webhooks, et rien de ce qui est fait ici n’atteint le service réel.

gate-heading = { $kind ->
    [files] Des fichiers vous ont été envoyés
    [request] On vous demande des fichiers
    [note] Une note privée pour vous
   *[redirect] Un lien privé pour vous
  }
gate-button = { $kind ->
    [files] Ouvrir les fichiers
    [note] Afficher la note
   *[other] Continuer
  }
password = Mot de passe
password-hint = L’expéditeur vous le communique séparément du lien.
password-missing = Saisissez le mot de passe.
password-wrong = Ce mot de passe est incorrect. Réessayez.
code = Code
code-next = Un code sera ensuite envoyé à l’adresse e-mail à laquelle ce lien est destiné.
code-hint = Six chiffres ont été envoyés à l’adresse e-mail à laquelle ce lien est destiné. Ils sont valables 10 minutes.
code-again = Recommencer
code-wrong = Ce code est incorrect. Réessayez.
code-over = Ce code a expiré ou a été essayé trop souvent. Demandez-en un nouveau.
code-without-mail = Ce lien exige un code par e-mail, mais l’envoi est désactivé. Prévenez l’expéditeur.
one-use-left = Ce lien ne peut plus être ouvert qu’une fois : ouvrez-le sur l’appareil où vous en avez besoin.
cookies-blocked = Votre navigateur bloque les cookies, et ce lien en a besoin. Aucune utilisation n’a été décomptée. Autorisez les cookies pour ce site et réessayez, ou ouvrez le lien dans un autre navigateur.

inside-heading = { $kind ->
    [request] Envoyez vos fichiers
    [note] Une note privée pour vous
   *[other] Des fichiers pour vous
  }
last-visit = Ce lien ne s’ouvrira plus. Cette page reste disponible dans ce navigateur jusqu’au { $time }.
last-sight = Ce lien ne s’ouvrira plus : copiez ce dont vous avez besoin avant de quitter cette page.
copy = Copier
copied = Copié
copy-by-keys = Appuyez sur Ctrl+C
save-note = Enregistrer dans un fichier texte
no-files = Il n’y a aucun fichier pour le moment. Contactez l’expéditeur.
download = { $count ->
    [1] Télécharger ({ $size })
   *[other] Télécharger les { $number } fichiers en zip ({ $size })
  }
pages-of-files = Pages de fichiers
first-page = Première page
next-page = Page suivante
choose-files = Choisissez des fichiers
or-drop = , ou déposez ici des fichiers et des dossiers
room-left = Espace disponible : { $size }.
largest-file = Jusqu’à { $size } par fichier.
send-files = Envoyer les fichiers
unfinished = Pas encore terminé
unfinished-hint = Choisissez à nouveau le même fichier : l’envoi reprendra là où il s’est arrêté.
discard-unfinished = Abandonner les envois inachevés
arrived = { $number } { $count ->
    [one] fichier bien reçu
   *[other] fichiers bien reçus
  } ({ $size })

script-units = octets Kio Mio Gio Tio
script-files-one = { $number } fichier
script-files-other = { $number } fichiers
script-chosen = En attente d’envoi : { $files } ({ $size }).
script-to-go = Encore { $files }
script-share-of = { $part } sur { $whole }
script-time-left = encore { $span }
script-progress = Progression de l’envoi
script-percent-done = Envoi en cours : { $percent }.
script-finished = Envoi terminé.
script-waiting = connexion perdue, reprise dès son retour
script-link-follows = votre lien suivra
script-cancel = Annuler
script-cancel-all = Tout annuler
script-cancel-file = Annuler { $name }
script-unreadable = Un élément déposé est illisible ; rien n’a donc été ajouté.
script-changed = Ce fichier a été modifié ou déplacé. Choisissez-le à nouveau.
script-failed = Ce fichier n’a pas pu être envoyé.
script-refused = Le serveur a refusé ce fichier (erreur { $status }).
script-visit-over = Votre visite a pris fin. Rechargez la page pour continuer.
script-signed-out = Votre session a pris fin. L’envoi reprendra dès votre reconnexion.
script-sign-in = Se connecter dans un nouvel onglet
script-too-large = { file-too-large }
script-none-chosen = { no-file-chosen }
script-gone = { error-gone }

error-heading = { $status ->
    [403] Ce n’est pas autorisé
    [404] Page introuvable
    [410] Ce lien n’est plus disponible
    [413] C’est trop volumineux
    [429] Trop de requêtes
    [500] Une erreur s’est produite
    [503] Temporairement indisponible
    [507] Espace insuffisant
   *[other] Cela n’a pas fonctionné
  }
error-status = Erreur { $status }
gone-why = Il a peut-être expiré, été utilisé ou été retiré, ou son adresse est incomplète.
gone-advice = Si vous en avez encore besoin, demandez un nouveau lien à l’expéditeur.
error-gone = Ce lien n’est plus disponible.
error-not-found = Il n’y a rien à cette adresse.
error-throttled = Il y a eu trop de tentatives. Réessayez dans { $wait }.
error-interrupted = La connexion a été coupée avant la fin. Recommencez l’envoi.
error-disk-full = Le serveur n’a plus de place pour ce fichier et n’en a rien conservé.
error-busy = Le serveur est occupé. Réessayez dans un instant.
error-unavailable = Le service est indisponible pour le moment. Réessayez dans quelques minutes.
error-damaged = La copie stockée est endommagée ; elle n’a donc pas été envoyée.
error-internal = Une erreur s’est produite de notre côté.
no-file-chosen = Aucun fichier choisi. Choisissez-en au moins un.
name-too-long = Un nom de fichier, dossiers compris, est limité à 1 024 octets.
too-many-files = La limite est de { $number } fichiers par partage.
file-too-large = Ce fichier est trop volumineux. La limite est de { $size } par fichier.
over-cap = C’est trop volumineux. Ce lien accepte { $size } au total.
over-rest-of-cap = C’est trop volumineux. Ce lien accepte { $size } au total, et les envois terminés ou en cours occupent { $used }.
owner-over-quota = La personne qui a demandé les fichiers n’a plus d’espace de stockage. Prévenez-la.

mail-via = { $sender } via { $service }
mail-news = { $kind ->
    [files] { $sender } vous a envoyé des fichiers
    [request] { $sender } vous demande des fichiers
    [note] { $sender } vous a envoyé une note privée
   *[redirect] { $sender } vous a envoyé un lien privé
  }
mail-opening = { mail-news }.
mail-button = { $kind ->
    [files] Ouvrir les fichiers
    [request] Envoyer vos fichiers
    [note] Ouvrir la note
   *[redirect] Ouvrir le lien
  }
mail-until = Le lien est valable jusqu’au { $time }.
mail-needs-password = Il exige un mot de passe, que l’expéditeur vous communique séparément.
mail-needs-code = Lorsque vous l’ouvrez, un code est envoyé à cette adresse.
mail-single-use = Il ne peut être ouvert qu’une fois.
mail-code-subject = Votre code pour un lien privé
mail-code-opening = Saisissez ce code pour ouvrir le lien envoyé par { $sender }. Le code est valable 10 minutes.
mail-code-warning = Si vous ne venez pas d’ouvrir ce lien, quelqu’un d’autre le possède. Ne communiquez pas le code et prévenez l’expéditeur.
mail-typed-subject = { $type ->
    [login] Connexion à { $place }
    [reset] Réinitialisez votre mot de passe pour { $place }
    [invite] Invitation à rejoindre { $place }
   *[other] Votre lien vers { $place }
  }
mail-typed-opening = { $type ->
    [login] Utilisez ce lien pour vous connecter à { $place }.
    [reset] Utilisez ce lien pour choisir un nouveau mot de passe pour { $place }.
    [invite] On vous invite à rejoindre { $place }.
   *[other] Voici votre lien personnel vers { $place }.
  }
mail-typed-button = { $type ->
    [login] Se connecter
    [reset] Choisir un nouveau mot de passe
    [invite] Voir l’invitation
   *[other] Ouvrir le lien
  }
mail-not-you = Si vous n’attendiez pas cet e-mail, vous pouvez l’ignorer.
