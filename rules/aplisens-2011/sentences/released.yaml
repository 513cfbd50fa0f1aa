impossible:
  en: "This row must be for another year of the programme, and its catch-up cannot exceed its pool."
  pl: "Ten wiersz musi dotyczyć innego roku programu, a dodatkowa emisja nie może przekraczać puli."
earlier:
  en: "The register shows a pool of {size} for {year}, of which {#catchUp} were caught up. That pool counts, whatever the year's results would give today."
  pl: "Według ewidencji pula za rok {year} liczy {size}, w tym dodatkowa emisja: {#catchUp}. Przyjmuje się tę pulę, niezależnie od tego, co wynikałoby dziś z wyników tego roku."
later:
  en: "The register shows a catch-up of {catchUp} for {year}, of which {#taken} can only be what {lastYear} missed."
  pl: "Według ewidencji dodatkowa emisja za rok {year} wynosi {catchUp}, z czego {#taken} może pochodzić tylko z niewykorzystanej puli za rok {lastYear}."
cut:
  en: "The formula gives {formulaPool} for {year}, but {#taken} of the year's {#maximumPool} have since been issued as a catch-up, so the pool is {size}."
  pl: "Według wzoru pula za rok {year} wynosi {formulaPool}, ale z liczby {#maximumPool} przypadającej na ten rok część ({#taken}) objęła już późniejsza dodatkowa emisja, wobec czego pula liczy {size}."
