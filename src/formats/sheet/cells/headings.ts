/** What the columns of a teaching load or a timetable may be called. */
import { GROUP_HEADINGS, headingReader } from "../../table/headings.ts";

/** By role and language. The first of each is the one that a template uses. */
export const HEADINGS = {
  teacher: {
    en: "teacher, teachers, teacher name, staff, instructor, lecturer, co-teacher",
    ar: "المعلم, معلم, المعلمة, المدرس, الأستاذ, اسم المعلم, المعلمون",
    cs: "učitel, učitelé, učitelka, vyučující",
    de: "Lehrkraft, Lehrer, Lehrerin, Lehrer/in, Lehrer*innen, Lehrkräfte, Lehrperson",
    es: "profesor, profesores, profesor/a, profesora, profesorado, docente, docentes, maestro",
    fr: "professeur, professeurs, prof, enseignant, enseignants, enseignant(e)",
    it: "docente, docenti, insegnante, insegnanti, professore",
    pl: "nauczyciel, nauczyciele, prowadzący",
    pt: "professor, professores, professor(a), docente",
    uk: "вчитель, учитель, вчителі, викладач, ПІБ вчителя",
  },
  forename: {
    en: "first name, forename, given name",
    cs: "jméno",
    de: "Vorname",
    es: "nombre",
    fr: "prénom, PROF_PRENOM",
    it: "nome, DOC_NOME",
    pl: "imię",
    uk: "ім'я",
  },
  subject: {
    en: "subject, subjects, subject name",
    ar: "المادة, مادة, المواد, المادة الدراسية",
    cs: "předmět, předměty",
    de: "Fach, Fächer, Unterrichtsfach, Gegenstand",
    es: "asignatura, asignaturas, materia",
    fr: "matière, matières, discipline, MAT_LIBELLE",
    it: "materia, materie, disciplina, insegnamento, MAT_NOME",
    pl: "przedmiot, przedmioty",
    pt: "disciplina, disciplinas, componente curricular",
    uk: "предмет, предмети, дисципліна",
  },
  class: { ...GROUP_HEADINGS.class, fet: "students sets, student sets" },
  group: { ...GROUP_HEADINGS.group, more: "subgroup, Schülergruppe, subgrupo, sottogruppo" },
  split: {
    en: "split, layout",
    ar: "التقسيم",
    cs: "dělení",
    de: "Teilung",
    es: "desdoble",
    fr: "partition",
    it: "suddivisione",
    pl: "podział",
    pt: "desdobramento",
    uk: "поділ",
  },
  room: {
    en: "room, rooms, classroom, classrooms, location",
    ar: "القاعة, قاعة, الغرفة",
    cs: "učebna, učebny, místnost",
    de: "Raum, Räume, Fachraum, Zimmer",
    es: "aula, aulas, salón",
    fr: "salle, salles, local",
    it: "aula, aule, laboratorio",
    pl: "sala, sale",
    pt: "sala, salas",
    uk: "кабінет, аудиторія, каб",
  },
  hours: {
    en: "hours, hours a week, hours per week, weekly hours, hrs, periods, periods per week, " +
      "lessons, lessons per week, lessons/week, total duration",
    ar: "عدد الحصص, الحصص, الساعات, عدد الساعات, النصاب",
    cs: "hodin, hodiny, počet hodin, hodin týdně, hodinová dotace, dotace",
    de: "Wochenstunden, Stunden, Wst, WoStd, Stundenzahl",
    es: "horas, horas semanales, sesiones",
    fr: "heures, heures par semaine, nombre d'heures, volume horaire",
    it: "ore, ore settimanali, monte ore",
    pl: "liczba godzin, godziny, godzin, godzin tygodniowo, wymiar",
    pt: "horas, horas semanais, aulas semanais, carga horária, tempos",
    uk: "години, годин, кількість годин, годин на тиждень, навантаження",
  },
  lengths: {
    en: "lengths, split duration, blocks",
    ar: "توزيع الحصص",
    cs: "bloky, rozložení",
    de: "Blöcke, Aufteilung",
    es: "bloques, distribución",
    fr: "répartition, durées",
    it: "blocchi, distribuzione",
    pl: "bloki, rozkład",
    pt: "blocos, distribuição",
    uk: "блоки, розподіл",
  },
  doubles: {
    en: "doubles, double periods, double lessons",
    ar: "الحصص المزدوجة",
    cs: "dvouhodinovky",
    de: "Doppelstunden, Dopp.Std.",
    es: "sesiones dobles",
    fr: "heures doubles",
    it: "ore doppie",
    pl: "lekcje podwójne",
    pt: "aulas duplas, geminadas",
    uk: "спарені уроки",
  },
  coupling: {
    en: "coupling, option block, together, lesson id, activity id",
    ar: "التزامن",
    cs: "spojení",
    de: "Kopplung, U-Nr, Unterrichtsnummer",
    es: "simultaneidad",
    fr: "alignement, barrette",
    it: "allineamento",
    pl: "blok międzyoddziałowy",
    pt: "simultâneo",
    uk: "потік",
  },
  day: {
    en: "day, days, weekday, day name, day of week, day of the week",
    ar: "اليوم, يوم, الأيام",
    cs: "den",
    de: "Tag, Wochentag, WTag",
    es: "día, día de la semana",
    fr: "jour",
    it: "giorno",
    pl: "dzień, dzień tygodnia",
    pt: "dia, dia da semana",
    uk: "день, день тижня",
  },
  hour: {
    en: "period, hour, time, slot, time slot, expression",
    ar: "الحصة, حصة, الوقت, الساعة, التوقيت",
    cs: "hodina, hod, čas, vyučovací hodina",
    de: "Stunde, Std, Zeit, Uhrzeit",
    es: "hora, sesión, tramo, franja, periodo, horario",
    fr: "heure, créneau, horaire",
    it: "ora, orario, modulo",
    pl: "lekcja, godzina, godz, nr lekcji",
    pt: "tempo, hora, horário, período",
    uk: "урок, номер уроку, час, пара",
  },
  start: {
    en: "start, start time, starts, from, begin",
    ar: "البداية, من, وقت البداية",
    cs: "začátek, od",
    de: "Beginn, von, Anfang",
    es: "inicio, hora de inicio, hora inicio, desde",
    fr: "début, heure de début, H.DEBUT",
    it: "inizio, ora inizio, ora di inizio, O.INIZIO, dalle",
    pl: "początek, od, godzina od",
    pt: "início, hora de início",
    uk: "початок",
  },
  end: {
    en: "end, end time, ends, to, until, finish",
    ar: "النهاية, إلى, وقت النهاية",
    cs: "konec, do",
    de: "Ende, bis",
    es: "fin, hora de fin, hora fin, hasta",
    fr: "fin, heure de fin, H.FIN",
    it: "fine, ora fine, ora di fine, O.FINE, alle",
    pl: "koniec, do, godzina do",
    pt: "fim, término, hora de fim",
    uk: "кінець",
  },
  length: {
    en: "length, duration, minutes, lesson length",
    ar: "المدة",
    cs: "délka",
    de: "Dauer, Länge",
    es: "duración",
    fr: "durée",
    it: "durata",
    pl: "długość, czas trwania",
    pt: "duração",
    uk: "тривалість",
  },
  week: {
    en: "week, weeks",
    ar: "الأسبوع",
    cs: "týden, cyklus",
    de: "Woche",
    es: "semana",
    fr: "semaine, fréquence",
    it: "settimana, frequenza",
    pl: "tydzień",
    pt: "semana",
    uk: "тиждень",
  },
} as const;

export type Role = keyof typeof HEADINGS;
export const ROLES = Object.keys(HEADINGS) as Role[];

/** What a lesson is, as against when it is. */
export const NAME_ROLES = ["teacher", "subject", "class", "room"] as const;
export type NameRole = typeof NAME_ROLES[number];

/** Those that a teaching load needs. A timetable needs one of them. */
export const MAIN_ROLES = ["teacher", "subject", "class"] as const;

export function isNameRole(role: Role | undefined): role is NameRole {
  return NAME_ROLES.some((own) => own === role);
}

export const roleOf = headingReader(HEADINGS);

/** Headings that have other meanings too. They count only where no column has the role. */
export const possibleRoleOf = headingReader({
  teacher: {
    any: "surname, last name, name, příjmení, Nachname, Kürzel, apellidos, apellido, nom, " +
      "PROF_NOM, cognome, DOC_COGN, cognome e nome, nominativo, nazwisko, sobrenome, прізвище, ПІБ",
  },
  subject: { any: "course, activity, Kurs, cours, attività, zajęcia, MAT_COD, MAT_CODE" },
  class: { any: "students, year, grade, section, ročník, curso, sezione, série, ano" },
  day: { any: "date, التاريخ, Datum, fecha, data, дата" },
  hour: { any: "lesson, lesson number, block, nr, lezione" },
});
