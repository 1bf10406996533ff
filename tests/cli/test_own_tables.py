"""A plant's own exports, logs and observed durations give what the same data gives in takt's layout."""
import json

import yaml
from plants import BLOCKING, PlantTest, settings

CARS = range(120)
PLANT = BLOCKING.replace("sunroof: {ratio: 1/3}", "sunroof: {ratio: 1/3}\n  awd: {ratio: 2/3}") + "start: 2026-03-02\n"


def lines(heading, cells_of, separator=","):
    return "\n".join([heading, *(separator.join(map(str, cells_of(car))) for car in CARS), ""])


def has_roof(car):
    return car % 5 < 2


def has_awd(car):
    return car % 7 < 4


def day(car):
    return 2 + car // 40


PLAIN = lines("id,day,colour,sunroof,awd",
              lambda car: (f"V{car:03}", day(car), "ab"[car // 3 % 2], int(has_roof(car)), int(has_awd(car))))
PLAIN_LOG = "from,until,option,shop\n7h,7h 45min,sunroof,\n23h 30min,25h,awd,\n30h,30h 20min,,paint\n"

FRENCH = "Carnet de commandes, semaine 10;;;;\n\n" + lines(
    "N° de châssis;Date de montage;Teinte;Équipements;Transmission",
    lambda car: (f"V{car:03}", f"{day(car):02}/03/2026", ("Blanc nacré", "Gris")[car // 3 % 2],
                 "GPS / TOIT" if has_roof(car) else "TOITX",
                 ("4x4", " intégrale")[car % 2] if has_awd(car) else "Avant"), ";")
FRENCH_LOG = """\
id;Jour;Début;Durée (h);Pièce;Atelier
1;02/03/2026;7h00;0,75;TOIT;
2;02/03/2026;23h30;1,5;awd;
3;03/03/2026;5h00;2;Pare-brise;
4;03/03/2026;6h00;00:20;;Peinture
"""
FRENCH_KEYS = (
    "orders={file: own.csv, plan: as-given, dates: day-first,"
    " columns: {id: N° de châssis, day: Date de montage, colour: Teinte}}",
    "options={sunroof: {min_gap: 2, when: {Équipements: {has: toit}}},"
    " awd: {max_run: 2, when: {Transmission: [4X4, INTÉGRALE]}}}",
    "disruptions.1={kind: replay, file: own-log.csv, dates: day-first,"
    " columns: {date: Jour, from: Début, hours: Durée (h), option: Pièce, shop: Atelier}}")

CHINESE = lines("车架号,计划日期,颜色,天窗,配置",
                lambda car: (f"V{car:03}", f"2026年3月{day(car)}日", "白黑"[car // 3 % 2], "否是"[has_roof(car)],
                             "导航、四驱" if has_awd(car) else "导航"))
CHINESE_LOG = """\
日期,开始,结束,零件,车间
2026/3/2,7:00,7:45,sunroof,
2026/3/2,23:30,1:00,四驱,
2026/3/3,6:00,6:20,,涂装
"""
CHINESE_KEYS = (
    "orders={file: own.csv, plan: as-given, encoding: gbk, columns: {id: 车架号, day: 计划日期, colour: 颜色}}",
    "options.sunroof.when={天窗: 是}", "options.awd.when={配置: {has: 四驱}}",
    "disruptions.1={kind: replay, file: own-log.csv, encoding: gbk,"
    " columns: {date: 日期, from: 开始, until: 结束, option: 零件, shop: 车间}}")


class OwnTablesTest(PlantTest):
    def setUp(self):
        super().setUp()
        self.write("blocking.yaml", PLANT)
        self.write("orders.csv", PLAIN)

    def save(self, orders, log, encoding):
        (self.folder / "own.csv").write_bytes(orders.encode(encoding))
        (self.folder / "own-log.csv").write_bytes(log.encode(encoding))

    def replayed(self, log, keys=""):
        self.write("log.csv", log)
        return self.runs(f"disruptions.1={{kind: replay, file: log.csv, {keys}}}")

    def warnings(self):
        return "\n".join(self.summary()["warnings"])


class LanguagesTest(OwnTablesTest):
    def test_a_french_plant(self):
        self.save(FRENCH, FRENCH_LOG, "cp1252")
        own = self.runs(*FRENCH_KEYS)
        self.assertIn("1 of its rows (`Pare-brise` on line 4)", self.warnings())
        self.assertEqual(own, self.replayed(PLAIN_LOG))
        self.assertNotEqual(own, self.runs())

    def test_a_chinese_plant(self):
        self.save(CHINESE, CHINESE_LOG, "gbk")
        self.assertEqual(self.runs(*CHINESE_KEYS), self.replayed(PLAIN_LOG))

    def test_a_when_on_the_orders_keeps_just_its_rows(self):
        heading, *cars = PLAIN.splitlines()
        rows = [f"{heading},Status", *(f"{car},firm" for car in cars)]
        rows.insert(-1, "W1,9,c,?,?,cancelled")
        self.write("own.csv", "\n".join(rows))
        own = self.runs("orders.file=own.csv", "orders.when={Status: firm}")
        self.assertNotIn("own.csv", self.warnings())
        self.assertEqual(own, self.runs())
        self.assertIn("`Status` holds `firm`, `cancelled`", self.takt(
            "check", "blocking.yaml", *settings("orders.file=own.csv", "orders.when={Status: frim}"), status=2).stderr)

    def test_check_reads_the_actual_sequence_too(self):
        self.write("scans.csv", "VIN\nV001\n")
        self.assertIn("`columns: {id: VIN}`",
                      self.takt("check", "blocking.yaml", "--set", "actual.file=scans.csv", status=2).stderr)

    def test_what_is_missing_names_the_key_that_would_mend_it(self):
        self.save(FRENCH, FRENCH_LOG, "cp1252")
        for change, said in (("orders.dates=null", "`dates: day-first`"),
                             ("orders.columns.colour=Tente", "Did you mean `Teinte`?"),
                             ("options.awd.when=null", "`when`"),
                             ("disruptions.1.columns.from=null", "`columns: {from: Début}`")):
            self.assertIn(said, self.takt("check", "blocking.yaml", *settings(*FRENCH_KEYS, change), status=2).stderr)
        self.save(CHINESE, CHINESE_LOG, "gbk")
        self.assertIn("`encoding: gbk`",
                      self.takt("check", "blocking.yaml", "--set", "orders.file=own.csv", status=2).stderr)

    def test_a_when_that_no_car_meets_is_a_warning_with_the_values_there_are(self):
        self.save(FRENCH, FRENCH_LOG, "utf-8")
        self.runs(*FRENCH_KEYS, "options.awd.when={Transmission: 4WD}")
        self.assertRegex(self.warnings(), "no car has the option `awd`.*`Avant`.*`4x4`")


class LogsTest(OwnTablesTest):
    def test_a_shop_loses_just_the_cycles_of_its_downtime(self):
        """Assembly launches a car a minute. The run ends at 48h, and so does the stop that is still open."""
        launched = float(self.runs("disruptions=[]")[0]["launched"])
        self.write("log.csv", "Start,Min\n2026-03-02 09:00,45\n2026-03-02 09:30,30\n2026-03-03 23:00,\n")
        down = self.runs("disruptions=[{kind: replay, file: log.csv, shop: assembly,"
                         " columns: {from: Start, minutes: Min}}]")
        self.assertAlmostEqual(float(down[0]["launched"]), launched - 60 - 60, delta=1)
        self.assertIn("log.csv:4: the stop has no end", self.warnings())

    def test_a_running_number_called_id_is_not_taken_for_a_car(self):
        expected = self.replayed("from,until,option\n7h,8h,sunroof\n9h,10h,awd\n")
        self.assertEqual(self.replayed("id,from,duration,option\n1,7h,1h,sunroof\n2,9h,60 min,awd\n"), expected)
        self.assertIn("running number", self.warnings())

    def test_a_car_that_the_orders_lack_is_an_error_only_in_takts_own_layout(self):
        self.replayed("from,until,VIN\n7h,9h,V007\n7h,9h,W1\n", "columns: {id: VIN}")
        self.assertIn("a car that the orders lack: 1 of its rows (`W1` on line 3)", self.warnings())
        self.write("log.csv", "from,until,id\n7h,9h,W1\n")
        self.assertIn("log.csv:2: the orders have no car `W1`", self.takt(
            "check", "blocking.yaml", "--set", "disruptions.1={kind: replay, file: log.csv}", status=2).stderr)


class ObservedDurationsTest(OwnTablesTest):
    REPAIRS = "Line;Repair\nA;4,5\nB;90\nA;12\nA;\nA;1 h\n"
    FROM_FILE = "shops.assembly.mttr={empirical: {file: repairs.csv, column: Repair, unit: min, when: {Line: a}}}"

    def test_a_column_is_the_list_of_its_durations(self):
        self.write("repairs.csv", self.REPAIRS)
        from_file = self.runs("shops.assembly.mtbf=2h", self.FROM_FILE)
        self.assertIn("nothing under `Repair`: 1 of its rows (line 5)", self.warnings())
        listed = self.runs("shops.assembly.mtbf=2h", "shops.assembly.mttr={empirical: [270, 720, 1h]}")
        self.assertEqual(from_file, listed)

    def test_a_number_without_a_unit_or_below_zero_is_refused(self):
        for table, keys, said in ((self.REPAIRS, self.FROM_FILE.replace("unit: min,", ""), "`unit: min`"),
                                  (self.REPAIRS + "A;-3\n", self.FROM_FILE, "repairs.csv:7: "),
                                  (self.REPAIRS.replace("A;", "C;"), self.FROM_FILE, "`Line` holds `C`, `B`")):
            self.write("repairs.csv", table)
            self.assertIn(said, self.takt("check", "blocking.yaml", *settings("shops.assembly.mtbf=2h", keys),
                                          status=2).stderr)


class PlanOfScenarioTest(OwnTablesTest):
    def test_it_is_the_plan_of_the_same_orders_in_takts_layout_with_the_other_columns(self):
        self.save(FRENCH, FRENCH_LOG, "cp1252")
        self.takt("plan", "blocking.yaml", *settings(*FRENCH_KEYS), "--steps", 2000, "--keep-columns", "--out", "a.csv")
        self.takt("plan", "orders.csv", "--ratio=sunroof=1/3", "--ratio=awd=2/3", "--steps", 2000, "--out", "b.csv")
        own = self.rows("a.csv")
        self.assertEqual([car["id"] for car in own], [car["id"] for car in self.rows("b.csv")])
        self.assertEqual(["/ TOIT" in car["Équipements"] for car in own], [has_roof(int(car["id"][1:])) for car in own])

    def test_it_needs_no_plant_and_a_row_may_stand_for_several_cars(self):
        self.write("mix.csv", "Model,Qty\nEstate,2\nCoupé,0\nSaloon,3\n")
        self.write("mix.yaml", "options: {estate: {min_gap: 3, when: {Model: estate}}}\n"
                               "orders: {file: mix.csv, columns: {id: Model, quantity: Qty}}\n")
        order = json.loads(self.takt("plan", "mix.yaml", "--json").stdout)["days"][0]["order"]
        self.assertEqual([car[:-1] for car in order], ["Estate#", "Saloon#", "Saloon#", "Saloon#", "Estate#"])
        self.assertIn("--set options.NAME.ratio", self.takt("plan", "mix.yaml", "--ratio", "a=1/2", status=2).stderr)


class DraftTest(OwnTablesTest):
    def draft(self, *flags):
        self.takt("init", "--force", "--from", "own.csv", *flags)
        self.runs("compare=null", scenario="scenario.yaml")
        return yaml.safe_load(self.read("scenario.yaml"))

    def test_the_french_export_is_guessed(self):
        self.save(FRENCH, "", "cp1252")
        draft = self.draft()
        self.assertEqual(draft["orders"]["columns"],
                         {"id": "N° de châssis", "day": "Date de montage", "colour": "Teinte"})
        self.assertEqual((draft["orders"]["dates"], str(draft["start"])), ("day-first", "2026-03-02"))
        self.assertEqual(draft["options"]["toit"], {"ratio": "1/2", "when": {"Équipements": {"has": "TOIT"}}})
        self.assertRegex(self.read("scenario.yaml").decode(), r"toit: .*# guess; 40\.0 % of the cars")

    def test_the_chinese_export_is_guessed(self):
        self.save(CHINESE, "", "gbk")
        self.assertIn("--encoding gbk", self.takt("init", "--from", "own.csv", status=2).stderr)
        draft = self.draft("--encoding", "gbk")
        self.assertEqual(draft["orders"]["columns"], {"id": "车架号", "day": "计划日期", "colour": "颜色"})
        self.assertEqual(set(draft["options"]), {"天窗", "四驱"})

    def test_headings_and_values_stay_text_in_the_draft(self):
        self.write("own.csv", lines('"No: {x}",Trim #1,*roof', lambda car: (car, "a" if car % 4 else "null", car % 2)))
        draft = self.draft()
        self.assertEqual(draft["orders"]["columns"], {"id": "No: {x}"})
        self.assertEqual([option["when"] for option in draft["options"].values()],
                         [{"*roof": "1"}, {"Trim #1": "null"}])

    def test_a_flag_overrules_a_guess(self):
        self.save(FRENCH, "", "utf-8")
        self.assertEqual(self.draft("--column", "colour=Transmission")["orders"]["columns"]["colour"], "Transmission")
