### Model-made from en.ftl, and not reviewed by a native speaker.

language-name = Español

group-separator = .
decimal-separator = ,
size-bytes = { $number } { $count ->
    [one] byte
   *[other] bytes
  }
size = { $number } { $unit }
time = { $day } de { $month ->
   *[1] enero
    [2] febrero
    [3] marzo
    [4] abril
    [5] mayo
    [6] junio
    [7] julio
    [8] agosto
    [9] septiembre
    [10] octubre
    [11] noviembre
    [12] diciembre
  } de { $year }, { $clock }
wait-seconds = { $number } { $count ->
    [one] segundo
   *[other] segundos
  }
wait-minutes = { $number } { $count ->
    [one] minuto
   *[other] minutos
  }

page-title = Un enlace privado
help = Ayuda
privacy = Privacidad
from = De
works-until = Este enlace es válido hasta el { $time }.
openings-are-seen = Quien le dio este enlace puede ver cuándo se abre.
trial-copy = Esta es una copia de prueba, restaurada de una copia de seguridad. No envía correos ni webhooks, y nada de lo que se haga aquí llega al servicio real.

gate-heading = { $kind ->
    [files] Le han enviado archivos
    [request] Le solicitan archivos
    [note] Una nota privada para usted
   *[redirect] Un enlace privado para usted
  }
gate-button = { $kind ->
    [files] Abrir los archivos
    [note] Mostrar la nota
   *[other] Continuar
  }
password = Contraseña
password-hint = El remitente se la da por separado del enlace.
password-missing = Introduzca la contraseña.
password-wrong = La contraseña es incorrecta. Inténtelo de nuevo.
code = Código
code-next = A continuación se enviará un código al correo al que va destinado este enlace.
code-hint = Se han enviado seis dígitos al correo al que va destinado este enlace. Son válidos durante 10 minutos.
code-again = Empezar de nuevo
code-wrong = El código es incorrecto. Inténtelo de nuevo.
code-over = El código ha caducado o ha tenido demasiados intentos. Solicite uno nuevo.
code-without-mail = Este enlace necesita un código por correo, pero el envío está desactivado. Avise al remitente.
one-use-left = Este enlace solo puede abrirse una vez más; ábralo en el dispositivo donde lo necesite.
cookies-blocked = Su navegador bloquea las cookies y este enlace necesita una. No se ha gastado ningún uso. Permita las cookies de este sitio e inténtelo de nuevo, o abra el enlace en otro navegador.

inside-heading = { $kind ->
    [request] Envíe sus archivos
    [note] Una nota privada para usted
   *[other] Archivos para usted
  }
last-visit = Este enlace no volverá a abrirse. La página sigue disponible en este navegador hasta el { $time }.
last-sight = Este enlace no volverá a abrirse, así que copie lo que necesite antes de salir de esta página.
copy = Copiar
copied = Copiado
copy-by-keys = Pulse Ctrl+C
save-note = Guardar como archivo de texto
no-files = Ahora no hay archivos aquí. Consulte al remitente.
download = { $count ->
    [1] Descargar ({ $size })
   *[other] Descargar los { $number } archivos en un zip ({ $size })
  }
pages-of-files = Páginas de archivos
first-page = Primera página
next-page = Página siguiente
choose-files = Elija archivos
or-drop = { " " }o suelte aquí archivos y carpetas
room-left = Hay espacio para { $size }.
largest-file = Hasta { $size } por archivo.
send-files = Enviar archivos
unfinished = Aún sin terminar
unfinished-hint = Elija de nuevo el mismo archivo y continuará donde se detuvo.
discard-unfinished = Descartar los envíos sin terminar
arrived = { $number } { $count ->
    [one] archivo recibido
   *[other] archivos recibidos
  } ({ $size })

script-units = bytes KiB MiB GiB TiB
script-files-one = { $number } archivo
script-files-other = { $number } archivos
script-chosen = Aún sin enviar: { $files } ({ $size }).
script-to-go = Por enviar: { $files }
script-share-of = { $part } de { $whole }
script-time-left = quedan { $span }
script-progress = Progreso del envío
script-percent-done = Enviando, { $percent } completado.
script-finished = Envío terminado.
script-waiting = conexión perdida, se reanudará cuando vuelva
script-link-follows = su enlace aparecerá al terminar
script-cancel = Cancelar
script-cancel-all = Cancelar todo
script-cancel-file = Cancelar { $name }
script-unreadable = No se pudo leer uno de los elementos, así que no se añadió ninguno.
script-changed = Este archivo se modificó o se movió. Elíjalo de nuevo.
script-failed = No se pudo enviar este archivo.
script-refused = El servidor rechazó este archivo (error { $status }).
script-visit-over = Su visita ha terminado. Recargue la página para continuar.
script-signed-out = Su sesión ha terminado. El envío continuará cuando vuelva a entrar.
script-sign-in = Entrar en una pestaña nueva
script-too-large = { file-too-large }
script-none-chosen = { no-file-chosen }
script-gone = { error-gone }

error-heading = { $status ->
    [403] Esto no está permitido
    [404] Página no encontrada
    [410] Este enlace ya no está disponible
    [413] Es demasiado grande
    [429] Demasiadas solicitudes
    [500] Algo ha fallado
    [503] No disponible temporalmente
    [507] No hay espacio suficiente
   *[other] No ha funcionado
  }
error-status = Error { $status }
gone-why = Puede que haya caducado, se haya usado o se haya retirado, o que falte parte de su dirección.
gone-advice = Si aún lo necesita, pida un enlace nuevo al remitente.
error-gone = Este enlace ya no está disponible.
error-not-found = No hay nada en esta dirección.
error-throttled = Ha habido demasiados intentos. Inténtelo de nuevo en { $wait }.
error-interrupted = La conexión se cortó antes de que llegara todo. Envíelo de nuevo.
error-disk-full = El servidor no tiene espacio para este archivo y no ha guardado nada de él.
error-busy = El servidor está ocupado. Inténtelo de nuevo en un momento.
error-unavailable = El servicio no está disponible ahora. Inténtelo de nuevo en unos minutos.
error-damaged = La copia guardada está dañada, así que no se ha enviado.
error-internal = Algo ha fallado por nuestra parte.
no-file-chosen = No ha elegido ningún archivo. Elija al menos uno.
name-too-long = El nombre de un archivo, con sus carpetas, puede tener hasta 1.024 bytes.
too-many-files = El límite es de { $number } archivos en total.
file-too-large = Este archivo es demasiado grande. El límite es de { $size } por archivo.
over-cap = Es demasiado grande. Este enlace admite { $size } en total.
over-rest-of-cap = Es demasiado grande. Este enlace admite { $size } en total, y los envíos terminados o en curso ocupan { $used }.
owner-over-quota = La persona que pidió los archivos ha agotado su espacio. Avísele.

mail-via = { $sender } a través de { $service }
mail-news = { $kind ->
    [files] { $sender } le ha enviado archivos
    [request] { $sender } le solicita archivos
    [note] { $sender } le ha enviado una nota privada
   *[redirect] { $sender } le ha enviado un enlace privado
  }
mail-opening = { mail-news }.
mail-button = { $kind ->
    [files] Abrir los archivos
    [request] Enviar sus archivos
    [note] Abrir la nota
   *[redirect] Abrir el enlace
  }
mail-until = El enlace es válido hasta el { $time }.
mail-needs-password = Necesita una contraseña, que el remitente le dará por separado.
mail-needs-code = Al abrirlo, se enviará un código a esta dirección.
mail-single-use = Solo puede abrirse una vez.
mail-code-subject = Su código para un enlace privado
mail-code-opening = Introduzca este código para abrir el enlace de { $sender }. El código es válido durante 10 minutos.
mail-code-warning = Si no acaba de abrir ese enlace, otra persona lo tiene. No le dé el código y avise al remitente.
mail-typed-subject = { $type ->
    [login] Inicie sesión en { $place }
    [reset] Restablezca su contraseña de { $place }
    [invite] Invitación a { $place }
   *[other] Su enlace a { $place }
  }
mail-typed-opening = { $type ->
    [login] Use este enlace para iniciar sesión en { $place }.
    [reset] Use este enlace para elegir una contraseña nueva para { $place }.
    [invite] Le invitan a unirse a { $place }.
   *[other] Este es su enlace personal a { $place }.
  }
mail-typed-button = { $type ->
    [login] Iniciar sesión
    [reset] Elegir una contraseña nueva
    [invite] Ver la invitación
   *[other] Abrir el enlace
  }
mail-not-you = Si no esperaba este correo, puede ignorarlo.
