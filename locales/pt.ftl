### Model-made from en.ftl, and not reviewed by a native speaker.

language-name = Português (Brasil)

group-separator = .
decimal-separator = ,
size-bytes = { $number } { $count ->
    [one] byte
   *[other] bytes
  }
size = { $number } { $unit }
time = { $day } de { $month ->
   *[1] janeiro
    [2] fevereiro
    [3] março
    [4] abril
    [5] maio
    [6] junho
    [7] julho
    [8] agosto
    [9] setembro
    [10] outubro
    [11] novembro
    [12] dezembro
  } de { $year }, { $clock }
wait-seconds = { $number } { $count ->
    [one] segundo
   *[other] segundos
  }
wait-minutes = { $number } { $count ->
    [one] minuto
   *[other] minutos
  }

page-title = Um link privado
help = Ajuda
privacy = Privacidade
from = De
works-until = Este link é válido até { $time }.
openings-are-seen = Quem lhe deu este link pode ver quando ele é aberto.
trial-copy = Esta é uma cópia de teste, restaurada de um backup. Ela não envia e-mails nem webhooks, e nada do que for feito aqui chega ao serviço real.

gate-heading = { $kind ->
    [files] Você recebeu arquivos
    [request] Pediram arquivos a você
    [note] Uma nota privada para você
   *[redirect] Um link privado para você
  }
gate-button = { $kind ->
    [files] Abrir os arquivos
    [note] Mostrar a nota
   *[other] Continuar
  }
password = Senha
password-hint = O remetente a informa separadamente do link.
password-missing = Digite a senha.
password-wrong = A senha está incorreta. Tente novamente.
code = Código
code-next = Em seguida, um código será enviado ao e-mail ao qual este link se destina.
code-hint = Seis dígitos foram enviados ao e-mail ao qual este link se destina. Eles valem por 10 minutos.
code-again = Recomeçar
code-wrong = O código está incorreto. Tente novamente.
code-over = O código expirou ou teve tentativas demais. Peça um novo.
code-without-mail = Este link exige um código por e-mail, mas o envio está desativado. Avise o remetente.
one-use-left = Este link só pode ser aberto mais uma vez; abra-o no dispositivo em que precisa dele.
cookies-blocked = Seu navegador bloqueia cookies, e este link precisa de um. Nenhum uso foi gasto. Permita cookies para este site e tente de novo, ou abra o link em outro navegador.

inside-heading = { $kind ->
    [request] Envie seus arquivos
    [note] Uma nota privada para você
   *[other] Arquivos para você
  }
last-visit = Este link não abrirá novamente. A página fica disponível neste navegador até { $time }.
last-sight = Este link não abrirá de novo, então copie o que precisar antes de sair desta página.
copy = Copiar
copied = Copiado
copy-by-keys = Pressione Ctrl+C
save-note = Salvar como arquivo de texto
no-files = Não há arquivos aqui no momento. Fale com o remetente.
download = { $count ->
    [1] Baixar ({ $size })
   *[other] Baixar os { $number } arquivos em um zip ({ $size })
  }
pages-of-files = Páginas de arquivos
first-page = Primeira página
next-page = Próxima página
choose-files = Escolha arquivos
or-drop = { " " }ou solte aqui arquivos e pastas
room-left = Há espaço para { $size }.
largest-file = Até { $size } por arquivo.
send-files = Enviar arquivos
unfinished = Ainda não concluído
unfinished-hint = Escolha o mesmo arquivo de novo e o envio continuará de onde parou.
discard-unfinished = Descartar os envios não concluídos
arrived = { $number } { $count ->
    [one] arquivo recebido
   *[other] arquivos recebidos
  } ({ $size })

script-units = bytes KiB MiB GiB TiB
script-files-one = { $number } arquivo
script-files-other = { $number } arquivos
script-chosen = Ainda por enviar: { $files } ({ $size }).
script-to-go = Por enviar: { $files }
script-share-of = { $part } de { $whole }
script-time-left = faltam { $span }
script-progress = Progresso do envio
script-percent-done = Enviando, { $percent } concluído.
script-finished = Envio concluído.
script-waiting = conexão perdida, o envio continua quando ela voltar
script-link-follows = seu link aparece ao terminar
script-cancel = Cancelar
script-cancel-all = Cancelar tudo
script-cancel-file = Cancelar { $name }
script-unreadable = Não foi possível ler um dos itens, por isso nenhum foi adicionado.
script-changed = Este arquivo foi alterado ou movido. Escolha-o novamente.
script-failed = Não foi possível enviar este arquivo.
script-refused = O servidor recusou este arquivo (erro { $status }).
script-visit-over = Sua visita terminou. Recarregue a página para continuar.
script-signed-out = Sua sessão terminou. O envio continua assim que você entrar de novo.
script-sign-in = Entrar em uma nova aba
script-too-large = { file-too-large }
script-none-chosen = { no-file-chosen }
script-gone = { error-gone }

error-heading = { $status ->
    [403] Isto não é permitido
    [404] Página não encontrada
    [410] Este link não está mais disponível
    [413] É grande demais
    [429] Solicitações demais
    [500] Algo deu errado
    [503] Temporariamente indisponível
    [507] Não há espaço suficiente
   *[other] Não funcionou
  }
error-status = Erro { $status }
gone-why = Ele pode ter expirado, sido usado ou retirado, ou pode faltar parte do endereço.
gone-advice = Se ainda precisar dele, peça um novo link ao remetente.
error-gone = Este link não está mais disponível.
error-not-found = Não há nada neste endereço.
error-throttled = Houve tentativas demais. Tente novamente em { $wait }.
error-interrupted = A conexão caiu antes de tudo chegar. Envie novamente.
error-disk-full = O servidor não tem espaço para este arquivo e não guardou nada dele.
error-busy = O servidor está ocupado. Tente novamente em instantes.
error-unavailable = O serviço está indisponível no momento. Tente novamente em alguns minutos.
error-damaged = A cópia armazenada está danificada, por isso não foi enviada.
error-internal = Algo deu errado do nosso lado.
no-file-chosen = Nenhum arquivo escolhido. Escolha pelo menos um.
name-too-long = O nome de um arquivo, com suas pastas, pode ter até 1.024 bytes.
too-many-files = O limite é de { $number } arquivos no total.
file-too-large = Este arquivo é grande demais. O limite é de { $size } por arquivo.
over-cap = É grande demais. Este link aceita { $size } no total.
over-rest-of-cap = É grande demais. Este link aceita { $size } no total, e os envios concluídos ou em andamento ocupam { $used }.
owner-over-quota = A pessoa que pediu os arquivos está sem espaço. Avise-a.

mail-via = { $sender } via { $service }
mail-news = { $kind ->
    [files] { $sender } enviou arquivos para você
    [request] { $sender } pediu que você envie arquivos
    [note] { $sender } enviou uma nota privada para você
   *[redirect] { $sender } enviou um link privado para você
  }
mail-opening = { mail-news }.
mail-button = { $kind ->
    [files] Abrir os arquivos
    [request] Enviar seus arquivos
    [note] Abrir a nota
   *[redirect] Abrir o link
  }
mail-until = O link é válido até { $time }.
mail-needs-password = Ele exige uma senha, que o remetente informa separadamente.
mail-needs-code = Ao abri-lo, um código será enviado a este endereço.
mail-single-use = Ele só pode ser aberto uma vez.
mail-code-subject = Seu código para um link privado
mail-code-opening = Digite este código para abrir o link de { $sender }. O código vale por 10 minutos.
mail-code-warning = Se você não acabou de abrir esse link, outra pessoa o tem. Não informe o código e avise o remetente.
mail-typed-subject = { $type ->
    [login] Entre em { $place }
    [reset] Redefina sua senha de { $place }
    [invite] Convite para { $place }
   *[other] Seu link para { $place }
  }
mail-typed-opening = { $type ->
    [login] Use este link para entrar em { $place }.
    [reset] Use este link para escolher uma nova senha para { $place }.
    [invite] Você recebeu um convite para participar de { $place }.
   *[other] Aqui está seu link pessoal para { $place }.
  }
mail-typed-button = { $type ->
    [login] Entrar
    [reset] Escolher uma nova senha
    [invite] Ver o convite
   *[other] Abrir o link
  }
mail-not-you = Se você não esperava este e-mail, pode ignorá-lo.
