### Model-made from en.ftl, and not reviewed by a native speaker.

language-name = 日本語

group-separator = ,
decimal-separator = .
size-bytes = { $number } バイト
size = { $number } { $unit }
time = { $year }年{ $month }月{ $day }日 { $clock }
wait-seconds = { $number }秒
wait-minutes = { $number }分

page-title = プライベートリンク
help = ヘルプ
privacy = プライバシー
from = 差出人：
works-until = このリンクの有効期限は { $time } です。
openings-are-seen = リンクを開いた日時は差出人が確認できます。
trial-copy = これはバックアップから復元した試用コピーです。メールや Webhook は送信されず、ここでの操作は本番のサービスに反映されません。

gate-heading = { $kind ->
    [files] ファイルが届いています
    [request] ファイルの送信依頼が届いています
    [note] 非公開のメモが届いています
   *[redirect] プライベートリンクが届いています
  }
gate-button = { $kind ->
    [files] ファイルを開く
    [note] メモを表示
   *[other] 続ける
  }
password = パスワード
password-hint = 差出人からリンクとは別に通知されます。
password-missing = パスワードを入力してください。
password-wrong = パスワードが違います。もう一度お試しください。
code = 確認コード
code-next = 次に、このリンクの宛先メールアドレスに確認コードを送信します。
code-hint = このリンクの宛先メールアドレスに6桁の数字を送信しました。10分間有効です。
code-again = 最初からやり直す
code-wrong = 確認コードが違います。もう一度お試しください。
code-over = 確認コードの期限が切れたか、試行回数の上限に達しました。新しいコードを取得してください。
code-without-mail = このリンクには確認コードが必要ですが、メール送信が無効になっています。差出人にご連絡ください。
one-use-left = このリンクを開けるのはあと1回だけです。使用する端末で開いてください。
cookies-blocked = ブラウザーが Cookie をブロックしていますが、このリンクには Cookie が必要です。利用回数は減っていません。このサイトの Cookie を許可してもう一度お試しいただくか、別のブラウザーでリンクを開いてください。

inside-heading = { $kind ->
    [request] ファイルを送信
    [note] 非公開のメモ
   *[other] 届いたファイル
  }
last-visit = このリンクは再度開けません。このページは、このブラウザで { $time } まで表示できます。
last-sight = このリンクは再び開けません。ページを離れる前に必要な内容をコピーしてください。
copy = コピー
copied = コピーしました
copy-by-keys = Ctrl+C を押してください
save-note = テキストファイルとして保存
no-files = 現在ファイルはありません。差出人にお問い合わせください。
download = { $count ->
    [1] ダウンロード（{ $size }）
   *[other] { $number }件のファイルをZIPでダウンロード（{ $size }）
  }
pages-of-files = ファイル一覧のページ
first-page = 最初のページ
next-page = 次のページ
choose-files = ファイルを選択
or-drop = 、またはファイルやフォルダをここにドロップ
room-left = あと { $size } 送信できます。
largest-file = 1ファイルあたり { $size } まで。
send-files = ファイルを送信
unfinished = 未完了のアップロード
unfinished-hint = 同じファイルをもう一度選ぶと、中断したところから再開します。
discard-unfinished = 未完了のアップロードを破棄
arrived = { $number }件のファイルが届きました（{ $size }）

script-units = バイト KiB MiB GiB TiB
script-files-one = { $number }件
script-files-other = { $number }件
script-chosen = { $files }（{ $size }）を選択しました。まだ送信されていません。
script-to-go = 残り{ $files }
script-share-of = { $part } / { $whole }
script-time-left = あと{ $span }
script-progress = 送信の進行状況
script-percent-done = 送信中、{ $percent } 完了。
script-finished = 送信が終了しました。
script-waiting = 接続が切れました。復旧後に再開します
script-link-follows = 完了後にリンクを表示します
script-cancel = キャンセル
script-cancel-all = すべてキャンセル
script-cancel-file = { $name } をキャンセル
script-unreadable = 読み取れない項目があったため、何も追加されませんでした。
script-changed = このファイルは変更または移動されました。もう一度選択してください。
script-failed = このファイルを送信できませんでした。
script-refused = サーバーがこのファイルを拒否しました（エラー { $status }）。
script-visit-over = 利用時間が過ぎました。続けるにはページを再読み込みしてください。
script-signed-out = サインインの有効期限が切れました。再度サインインするとアップロードが再開します。
script-sign-in = 新しいタブでサインイン
script-too-large = { file-too-large }
script-none-chosen = { no-file-chosen }
script-gone = { error-gone }

error-heading = { $status ->
    [403] この操作は許可されていません
    [404] ページが見つかりません
    [410] このリンクはご利用いただけません
    [413] サイズが大きすぎます
    [429] リクエストが多すぎます
    [500] 問題が発生しました
    [503] 一時的にご利用いただけません
    [507] 空き容量がありません
   *[other] 処理できませんでした
  }
error-status = エラー { $status }
gone-why = 期限切れ、使用済み、取り消し済みのいずれかであるか、アドレスの一部が欠けている可能性があります。
gone-advice = 必要な場合は、差出人に新しいリンクを依頼してください。
error-gone = このリンクはご利用いただけません。
error-not-found = このアドレスには何もありません。
error-throttled = 試行回数が多すぎます。{ $wait }後にもう一度お試しください。
error-interrupted = 送信の途中で接続が切れました。もう一度送信してください。
error-disk-full = サーバーの空き容量が足りないため、このファイルは保存されませんでした。
error-busy = サーバーが混み合っています。少し待ってからお試しください。
error-unavailable = 現在サービスをご利用いただけません。数分後にお試しください。
error-damaged = 保存されたデータが破損しているため、送信されませんでした。
error-internal = サーバー側で問題が発生しました。
no-file-chosen = ファイルが選択されていません。1件以上選択してください。
name-too-long = ファイル名はフォルダ名を含めて1,024バイトまでです。
too-many-files = ファイルは合計{ $number }件までです。
file-too-large = このファイルは大きすぎます。上限は1ファイルあたり { $size } です。
over-cap = サイズが大きすぎます。このリンクの上限は合計 { $size } です。
over-rest-of-cap = サイズが大きすぎます。このリンクの上限は合計 { $size } で、送信済みと送信中のファイルが { $used } を使用しています。
owner-over-quota = 依頼者の保存容量が上限に達しています。依頼者にご連絡ください。

mail-via = { $sender }（{ $service } 経由）
mail-news = { $kind ->
    [files] { $sender } からファイルが届きました
    [request] { $sender } からファイルの送信依頼が届きました
    [note] { $sender } から非公開のメモが届きました
   *[redirect] { $sender } からプライベートリンクが届きました
  }
mail-opening = { mail-news }。
mail-button = { $kind ->
    [files] ファイルを開く
    [request] ファイルを送信
    [note] メモを開く
   *[redirect] リンクを開く
  }
mail-until = リンクの有効期限は { $time } です。
mail-needs-password = パスワードが必要です。差出人から別途通知されます。
mail-needs-code = リンクを開くと、このアドレスに確認コードが届きます。
mail-single-use = このリンクは1回だけ開けます。
mail-code-subject = プライベートリンクの確認コード
mail-code-opening = { $sender } からのリンクを開くには、このコードを入力してください。10分間有効です。
mail-code-warning = リンクを開いた覚えがない場合は、第三者がリンクを持っています。コードは誰にも教えず、差出人にご連絡ください。
mail-typed-subject = { $type ->
    [login] { $place } にログイン
    [reset] { $place } のパスワード再設定
    [invite] { $place } への招待
   *[other] { $place } へのリンク
  }
mail-typed-opening = { $type ->
    [login] このリンクから { $place } にログインできます。
    [reset] このリンクから { $place } の新しいパスワードを設定できます。
    [invite] { $place } に招待されました。
   *[other] { $place } へのあなた専用のリンクです。
  }
mail-typed-button = { $type ->
    [login] ログイン
    [reset] 新しいパスワードを設定
    [invite] 招待を確認
   *[other] リンクを開く
  }
mail-not-you = このメールに心当たりがない場合は、無視してください。
