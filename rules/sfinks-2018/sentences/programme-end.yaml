not-yet:
  en: "On {asOf} the event of {eventOn} ({eventKind}) is still to come, so it changes nothing."
  pl: "W dniu {asOf} zdarzenie z {eventOn} ({eventKind}) jeszcze nie nastąpiło, więc niczego nie zmienia."
