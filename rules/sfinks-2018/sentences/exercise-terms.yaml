extension:
  en: "The extension runs from the acquisition on {acquiredOn}."
  pl: "Przedłużenie biegnie od nabycia warrantów w dniu {acquiredOn}."
last-quarter:
  en: "The extension ends on {extensionEndsOn} and every right on {finalLimitOn}, so the last quarter end for exercise is {lastQuarterEnd}."
  pl: "Przedłużenie upływa w dniu {extensionEndsOn}, a termin ostateczny {finalLimitOn}, dlatego ostatni koniec kwartału na wykonanie prawa to {lastQuarterEnd}."
