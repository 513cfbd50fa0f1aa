too-soon:
  en: "No offer could be accepted before {notBefore}, so nobody can have acquired or exercised warrants on {heldOn}."
  pl: "Przed dniem {notBefore} nie można było przyjąć żadnej oferty, dlatego w dniu {heldOn} nikt nie mógł nabyć warrantów ani wykonać z nich prawa."
