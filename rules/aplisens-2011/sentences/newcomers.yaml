outside-split:
  en: "Added to the list on {addedOn}, the person takes no part in the split by points, and may receive only what a resolution gives out of the warrants not allocated to the others."
  pl: "Osoba dopisana do listy {addedOn} nie uczestniczy w podziale według punktów i może otrzymać jedynie warranty przyznane uchwałą z części nieprzydzielonej pozostałym."
