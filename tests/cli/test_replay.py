"""The report's replay, against the trace of the same run."""
import re
import shutil

from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select

from harness import ROOT
from pages import PLANT, BrowserTest

DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
PLACES = "buffers.paint_to_assembly.capacity"


def seconds_of(moment):
    day, hour, minute, week = re.fullmatch(r"(\w+) (\d+):(\d+) of week (\d+)", moment).groups()
    return (((int(week) - 1) * 7 + DAYS.index(day)) * 24 + int(hour)) * 3600 + int(minute) * 60


class ReplayTest(BrowserTest):
    def press(self, label):
        self.find("#replay").find_element(By.XPATH, f".//button[.='{label}']").click()

    def now(self):
        return seconds_of(self.texts(".clock")[0])

    def search(self, text):
        self.find(".follow input").send_keys(Keys.CONTROL, "a")
        self.find(".follow input").send_keys(text)

    def test_the_replay_skips_closed_time_and_holds_the_cars_of_the_trace(self):
        self.simulate("--trace", replications=1, compare=None)
        self.open()
        frames = self.script("""const slider = document.querySelector("#replay input");
            return [...Array(Number(slider.max) + 1).keys()].map((frame) => {
                slider.value = frame;
                slider.dispatchEvent(new Event("input"));
                return [document.querySelector(".clock").textContent,
                        document.querySelectorAll(".zone:nth-child(4) i:not(.empty)").length,
                        document.querySelectorAll(".zone .waiting").length];
            })""")
        times = [seconds_of(clock) for clock, _, _ in frames]
        self.assertEqual({time // 3600 % 24 for time in times}, {6, 7})
        self.assertGreater(len({time // 86400 for time in times}), 1)
        self.assertTrue(any(blocked for _, _, blocked in frames))
        stays = [(float(car["paint_out"]), float(car["assembly_in"] or "inf"))
                 for car in self.rows("results/trace/cars.csv") if car["paint_out"]]
        for time, (_, waiting, _) in zip(times, frames):  # the clock shows whole minutes
            self.assertGreaterEqual(waiting, sum(came <= time and time + 60 < went for came, went in stays))
            self.assertLessEqual(waiting, sum(came < time + 60 and time < went for came, went in stays))

    def test_the_replay_names_its_buffers_and_draws_every_zone_equally_deep(self):
        self.simulate(replications=1, compare=None)
        self.open()
        self.assertEqual(self.texts(".buffer b"), ["Buffer before paint", "Buffer before assembly"])
        self.assertEqual(self.script("""return [...document.querySelectorAll(".places")].map((zone) =>
            new Set([...zone.children].map((place) => place.offsetTop)).size)"""), [2] * 5)

    def test_the_replay_has_in_each_lane_of_a_bank_the_bodies_of_the_trace(self):
        bank = {"kind": "mix_bank", "capacity": 12, "lanes": 3, "return_lane": {"places": 4, "travel": "3min"}}
        self.simulate("--trace", replications=1, compare=None, buffers=PLANT["buffers"] | {"paint_to_assembly": bank})
        self.open()
        frames = self.script("""const slider = document.querySelector("#replay input");
            return [...Array(Number(slider.max) + 1).keys()].map((frame) => {
                slider.value = frame;
                slider.dispatchEvent(new Event("input"));
                return [document.querySelector(".clock").textContent, [...document.querySelectorAll(".bank .places")]
                    .map((lane) => lane.querySelectorAll("i:not(.empty)").length)];
            })""")
        places, fills = {}, []  # by body, its lane, or 4 for the return lane; and the lanes' fills after each move
        for move in self.rows("results/trace/moves.csv"):
            places[move["body"]] = {"enter": int(move["lane"]), "return": 4, "leave": None}[move["move"]]
            fills.append((float(move["time"]), [list(places.values()).count(lane) for lane in (1, 2, 3, 4)]))
        for clock, lanes in frames:  # the clock shows whole minutes
            self.assertIn(lanes, [fill for (since, fill), (until, _) in zip(fills, fills[1:])
                                  if since < seconds_of(clock) + 60 and until >= seconds_of(clock)])
        self.assertTrue(any(lanes[3] for _, lanes in frames))

    def test_the_replay_plays_pauses_and_seeks_from_the_keyboard(self):
        self.simulate(replications=1)
        self.open()
        Select(self.find("#replay select")).select_by_visible_text("picking the best next car")
        slider, button, clock = (self.find(f"#replay {part}") for part in ("input", "button", ".clock"))
        slider.send_keys(Keys.HOME)
        start = clock.text
        button.send_keys(Keys.ENTER)
        self.assertEqual(button.text, "Pause")
        self.wait_for(lambda: clock.text != start)
        button.send_keys(Keys.SPACE)
        self.assertEqual(button.text, "Play")
        paused = slider.get_property("value")
        self.browser.execute_async_script("setTimeout(arguments[0], 300)")  # several frames would fall due first
        self.assertEqual(slider.get_property("value"), paused)
        slider.send_keys(Keys.END, Keys.LEFT)
        button.click()
        self.wait_for(lambda: button.text == "Play")
        self.assertEqual(slider.get_property("value"), slider.get_attribute("max"))
        self.assert_sound()

    def test_a_body_that_is_clicked_stays_marked_until_it_leaves_and_has_the_history_of_the_trace(self):
        self.simulate("--trace", replications=1, compare=None, orders={"generate": {"cars_per_day": 120, "days": 9}})
        self.open()
        cell = self.find(".zone:nth-child(4) .waiting")
        name = cell.get_attribute("title")
        cell.click()
        self.assertEqual(self.texts(".where"), [f"{name} is in the buffer before assembly, blocked"])
        (car,) = [car for car in self.rows("results/trace/cars.csv") if car["id"] == name]
        (block,) = [block for block in self.rows("results/trace/blocks.csv") if block["planned"] == car["planned"]]
        times = sorted([float(car[f"{shop}_{way}"]) for shop in ("body", "paint", "assembly") for way in ("in", "out")]
                       + [float(block["from"]), float(block["until"])])
        self.assertEqual([seconds_of(text) for text in self.texts(".history li > :first-child")],
                         [time // 60 * 60 for time in times])
        self.assertIn(f"Is launched at position {car['position']}, ", self.texts(".history")[0])
        frames = self.script("""const slider = document.querySelector("#replay input");
            return [...Array(Number(slider.max) + 1).keys()].map((frame) => {
                slider.value = frame;
                slider.dispatchEvent(new Event("input"));
                return [document.querySelector(".clock").textContent,
                        [...document.querySelectorAll(".floor .followed")].map((cell) => cell.title)];
            })""")
        for clock, marked in frames:
            if times[0] < seconds_of(clock) < times[-1] - 60:
                self.assertEqual(marked, [name])
            elif not times[0] - 60 <= seconds_of(clock) <= times[-1]:
                self.assertEqual(marked, [])
        self.assert_sound()

    def test_a_history_has_the_blocks_that_come_after_the_stretch(self):
        shops = PLANT["shops"] | {"paint": {"stations": 120, "cycle": "60s"}}
        self.simulate("--trace", replications=1, compare=None, shops=shops, warmup="4d",
                      orders={"generate": {"cars_per_day": 120, "days": 9}})
        self.open()
        self.find("#replay input").send_keys(Keys.END)
        shown = self.script("return [...document.querySelectorAll('.floor i:not(.empty)')].map((cell) => cell.title)")
        ids = {car["planned"]: car["id"] for car in self.rows("results/trace/cars.csv")}
        later = [ids[block["planned"]] for block in self.rows("results/trace/blocks.csv")
                 if float(block["from"]) > self.now() + 600 and ids.get(block["planned"]) in shown]
        self.search(later[-1])
        self.assertIn("Is blocked", "".join(self.texts(".history .to-come")))

    def test_a_search_finds_an_id_in_any_case_and_says_when_there_is_none(self):
        self.simulate(replications=1, compare=None)
        self.open()
        name = self.find(".zone:nth-child(3) i:not(.empty)").get_attribute("title")
        before = self.now()
        self.search(f" {name.swapcase()} ")
        self.assertEqual(self.find(".floor .followed").get_attribute("title"), name)
        self.assertEqual(self.now(), before)
        self.search("<b>nobody")
        self.assertEqual(self.texts(".where, .floor .followed, .history"), ["No body in this stretch has that id"])

    def test_a_step_is_one_cycle_and_the_speed_can_be_chosen(self):
        self.simulate(replications=1, compare=None, calendar=None, horizon="2d")
        self.open()
        self.find("#replay input").send_keys(Keys.HOME)
        start = self.now()
        for label, minutes in [("Step on", 1), ("Step on", 2), ("Step back", 1), ("Step back", 0), ("Step back", 0)]:
            self.press(label)
            self.assertEqual(self.now(), start + 60 * minutes)
        self.script("window.setInterval = (tick, milliseconds) => (window.timer = {tick, milliseconds})")
        self.press("Play")
        paces = []
        for speed in ("1/4×", "1×", "4×"):
            Select(self.find(".transport select")).select_by_visible_text(speed)
            paces.append(self.script("""const slider = document.querySelector("#replay input"), from = slider.value;
                timer.tick();
                return (slider.value - from) / timer.milliseconds"""))
        self.assertEqual([pace / paces[1] for pace in paces], [0.25, 1, 4])

    def test_it_opens_on_the_recommended_case_and_another_keeps_the_clock_and_the_body(self):
        summary = self.simulate(replications=3, sweep={PLACES: [20, 30]})
        self.assertEqual(summary["decision"]["case"], 1)  # not at the scenario's own 30 places
        self.open()
        cases = Select(self.find("#replay select"))
        self.assertEqual(cases.first_selected_option.text,
                         "picking the best next car, 20 places in the buffer before assembly")
        self.find(".zone:nth-child(4) .waiting").click()
        before = self.now(), self.find(".floor .followed").get_attribute("title")
        cases.select_by_index(1)
        self.assertEqual((self.now(), self.find(".floor .followed").get_attribute("title")), before)
        self.assertIn(" of 30", self.texts(".status")[3])
        self.assert_sound()

    def test_a_body_of_an_earlier_release_can_be_followed_and_the_page_says_what_its_history_lacks(self):
        for release in ("format-1", "release-1.1"):
            shutil.rmtree(self.folder / "results", ignore_errors=True)
            shutil.copytree(ROOT / "tests/cli" / release / "results", self.folder / "results")
            self.takt("report", "results")
            self.open()
            self.find(".floor i:not(.empty)").click()
            self.assertRegex(self.texts(".history")[0], "Enters the body shop.*for this stretch only")
            self.assert_sound()
