on-delivery:
  en: "No separate day of issue is given, so the President's warrants count as issued on delivery, {deliveredOn}."
  pl: "Nie podano odrębnej daty emisji, więc przyjmuje się, że warranty prezesa wyemitowano w dniu wydania: {deliveredOn}."
