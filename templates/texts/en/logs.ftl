log-how-to-send =
    <b>How to send a log</b>
    1. In your logging program, choose “Export to ADIF” and save the file.
    2. Here, press the paper clip beside the message box, choose “File” and send that file.

    Cabrillo, Ermak, EDI, Excel and Word tables, and ZIP archives work too. If your log is on paper, just type the QSOs in a message, one a line:
    <code>G4ABC 2017-04-13 09:35 20m CW 599</code>

    Send your log as often as you like: I remove the duplicates.
log-received = Got the log. Checking it…
log-rereading = Thank you. Checking the log…
log-checking = The log is read. Awards checked so far: { $done } of { $awards }…
log-checked = Done. Awards checked: { $awards }.
log-typed-file = Typed QSOs
log-read =
    Read { $read } { $read ->
        [one] QSO
       *[other] QSOs
    }, { $new } new{ $known ->
        [0] {""}
       *[other] , { $known } already known
    }.
log-skipped = Records skipped: { $skipped }. The attached file gives the reasons.
log-skipped-file = Skipped records.txt
log-strangers = QSOs made under another station call ({ $calls }) are not credited to you: { $count } in all.
log-book-full = With this file your logbook would pass the limit of { $limit } QSOs, so it was not added.
log-file-gone = I no longer have that file. Please send it again.

log-ask-order = The dates in this log can be read in two ways, such as { $example }. Which comes first?
log-no-order = To check your log, I need to know which comes first in its dates: the day or the month?
log-ask-zone = The times in this log seem to be local (“{ $example }”). Which time zone is it? Press a button, or type the difference from UTC, such as +5.
log-ask-zone-by-mail = The times in this log seem to be local (“{ $example }”). Which time zone is it? Reply with the difference from UTC and its sign: +3 for Moscow, -5 for New York in winter. If the times are UTC, write +0.
log-no-zone = Please type the difference from UTC in hours, such as +5 or -3.

log-book = <b>QSOs in your logbook: { $qsos }</b>
log-book-empty = Your logbook is empty. Send me a log file.
log-upload = { $n }. { $name }, { $date }, QSOs: { $qsos }
log-undone = The upload “{ $name }” is undone. QSOs in your logbook: { $qsos }. If that was a slip, send the file again.
log-already-undone = That upload has already been undone.
log-exported = Here is your logbook as ADIF. QSOs in it: { $qsos }.

button-how-to-send = How to send a log
button-logbook = My logbook
button-export = Download the logbook
button-undo = Undo this upload
button-undo-file = Undo { $n }: { $name }
button-my-former-call = { $call } was my callsign
button-day-first = The day comes first
button-month-first = The month comes first
button-moscow-time = Moscow (UTC+3)
button-utc = The times are UTC
