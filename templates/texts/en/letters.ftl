letter-asks = <b>Once you reply, I will:</b>
letter-asks-call = • record the callsign { $value }
letter-asks-name = • put this name on certificates: { $value }
letter-asks-address = • record the postal address: { $value }
letter-asks-text = • act on: { $value }
letter-asks-file = • take the file { $value }
letter-asks-award = • claim “{ $value }”
letter-confirm = <b>I have your mail. One step is left: reply to this one, if only with “yes”.</b> That tells me that it was you who wrote. If something below is wrong, or it was not you, reply “no” or do not reply at all.
letter-keep = To have me keep what you sent without a claim, reply “yes”. If it was not you who wrote, there is no need to reply.
letter-cannot-claim = <b>A claim for “{ $award }” cannot go in now.</b>
letter-date-order-later = The dates in “{ $name }” can be read in two ways. After your reply I will ask whether the day or the month comes first, and then check the log.
letter-zone-later = The times in “{ $name }” seem to be local. After your reply I will ask for the time zone, and then check the log.
letter-more-qsos = If you have the QSOs that it needs, reply to this mail and attach a log with them. I will check again and, if they are enough, make the claim.
letter-title = “{ $award }”
letter-earned =
    { $count ->
        [1] <b>With this log you can claim { $awards }.</b> To do so, reply to this mail with 2.
       *[other] <b>With this log you can claim { $awards }.</b> To do so, reply with their numbers from the list at the end of this mail.
    }
letter-which-award = Several awards fit that name. Reply with the number of the one that you mean.
letter-ask-call = I could not tell which callsign is yours. Please write it in your reply.
letter-call-taken = Someone has already named the callsign <b>{ $call }</b>. If that was you in Telegram, send me a mail with the subject /link first. If not, confirm this mail, and a manager will look into it.
letter-gone = That mail has already been confirmed or cancelled, or it is too old. If something is still to be done, please write again.
letter-left = Very well, I have changed nothing.
letter-no-such-choice = The mail that you answered has no choice with that number. Please reply to it again, with a number from its list.
letter-no-token = I cannot tell which of my mails you are answering. Please open it, press “Reply”, and leave its subject and quoted text as they are.
letter-unclear = Sorry, a program reads these mails, and it did not understand this one.
letter-how =
    To claim an award, put your callsign and the award’s name in the subject, such as “UA3QXA, Hero Cities”, and attach your log. In the text, give your name as it should appear on the certificate.
    Send a log alone, and I will tell you what it earns.
letter-too-big = Your mail is over { $megabytes } MB, so I have taken nothing from it. Please zip the log, or send the files in several mails.
letter-too-many-attachments = Your mail has over { $files } attachments, so I have taken nothing from it. Please send them in several mails.
letter-too-deep = Your mail has too many mails nested in one another, so I have taken nothing from it. Please attach the files to a new mail.
letter-unreadable = I could not read your mail, so I have taken nothing from it. Please write a new one and attach the files again.
button-letter-yes = Yes, I confirm
button-letter-keep = Keep it without a claim
button-letter-again = Check again
button-letter-claim = Claim: { $award }
button-letter-no = No, cancel it

link-how = To use one profile both here and by mail, send a mail with the subject /link to { $desk }. Confirm it with a reply, and you will get a code to send here.
link-code =
    To link this address with Telegram, open: { $url }
    Or send the bot this message: <code>/link { $code }</code>
    The code works for a day. Give it to nobody: it opens your log and your claims.
link-ask = Link this chat with <b>{ $address }</b>? Whoever reads that mailbox will be able to do all that you can do here, so agree only if it is yours.
link-done = Your Telegram and <b>{ $address }</b> are linked: one profile, one logbook, the same claims. I answer where you last wrote.
link-dead-code = That code is wrong, used or too old. To get a new one, send me a mail with the subject /link.
link-from-chat = The code must be sent to the bot in Telegram.
link-has-one = This chat or that address is already linked with another.
link-other-call = Your callsign is { $chat } here and { $mail } by mail. Only profiles with one callsign can be linked.
link-no-mail = This desk does not work by mail.
button-link-yes = Yes, it is my address
