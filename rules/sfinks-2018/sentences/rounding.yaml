whole-year:
  en: "The fraction is not offered."
  pl: "Część ułamkową pomija się."
pro-rata:
  en: "The fraction is not offered."
  pl: "Część ułamkową pomija się."
