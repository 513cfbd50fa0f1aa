not-entitled:
  en: "A resolution gives {reallocated} to {participant}, who has no right to this series."
  pl: "Uchwała przyznaje dodatkowe warranty ({#reallocated}) osobie {participant}, która nie ma prawa do tej serii."
above-cap:
  en: "A resolution adds {#reallocated} to the {units} of {participant}, which is more than a board member's cap of {#limit}."
  pl: "Uchwała dodaje {#reallocated} do przydziału osoby {participant} ({units}), co przekracza limit dla członka Zarządu: {#limit}."
added:
  en: "A resolution adds {#reallocated} out of the warrants left unallocated, which makes {units}."
  pl: "Uchwała zwiększa przydział o {#reallocated} z warrantów nieprzydzielonych, co daje łącznie {units}."
lost:
  en: "The loss of the right also covers what a resolution had added ({reallocated})."
  pl: "Utrata prawa obejmuje także warranty przyznane dodatkowo uchwałą ({#reallocated})."
