whole-year:
  en: "A fraction of a warrant is not offered."
  pl: "Ułamkowej części warrantu się nie oferuje."
pro-rata:
  en: "A fraction of a warrant is not offered."
  pl: "Ułamkowej części warrantu się nie oferuje."
