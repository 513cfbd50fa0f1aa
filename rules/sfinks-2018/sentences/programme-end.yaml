not-yet:
  en: "On {asOf} the event of {eventOn} ({eventKind}) is still to come, so it changes nothing."
  pl: "Do dnia {asOf} zdarzenie przewidziane na {eventOn} ({eventKind}) nie nastąpiło, dlatego nie wpływa na rozstrzygnięcie."
