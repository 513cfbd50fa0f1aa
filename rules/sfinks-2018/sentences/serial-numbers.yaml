free:
  en: "The {size} of pool {pool} take numbers that no other period has in the register."
  pl: "Warranty z puli „{pool}” ({#size}) otrzymują numery, których w ewidencji nie ma żaden inny okres."
run:
  en: "This period's warrants of pool {pool} bear the numbers {firstSerial} to {lastSerial}."
  pl: "Warranty z puli „{pool}” za ten okres mają numery od {firstSerial} do {lastSerial}."
taken:
  en: "Some numbers of pool {pool} have already been given out in the register."
  pl: "Część numerów z puli „{pool}” została już nadana w ewidencji."
