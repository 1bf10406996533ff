"""The packages that `cpack` makes, unpacked into a scratch folder."""
from consumer import BUILD, ConsumerTest


class DebianTest(ConsumerTest):
    def unpack(self, name):
        """Returns the packages that it depends on."""
        (package,) = self.folder.glob(f"packages/{name}_*.deb")
        self.call("dpkg-deb", "--extract", package, "root")
        return {need.split()[0] for need in self.call("dpkg-deb", "--field", package, "Depends").split(",")}

    def test_the_packages_name_what_they_need_and_work_unpacked(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "packages")
        prefix = self.folder / "root/usr"

        needs = self.unpack("takt")
        self.assertLessEqual({"coinor-libcbc3", "libsqlite3-0", "libstdc++6"}, needs)
        self.assertEqual([name for name in needs if name.endswith("-dev")], [])
        self.assertFalse((prefix / "include").exists())
        self.assert_makes_a_report(prefix / "bin/takt")

        self.assertLessEqual({"coinor-libcbc-dev", "libfmt-dev", "pkg-config"}, self.unpack("libtakt-dev"))
        self.assert_needs_no_checkout(prefix)
        self.assert_own_policy_beats_continue(self.build_own_policy(f"-DCMAKE_PREFIX_PATH={prefix}"))
