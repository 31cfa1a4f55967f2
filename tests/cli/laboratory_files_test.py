"""Files as laboratories' programs save them must give the estimate of the same sweep as a plain table."""

import io
import sqlite3
import subprocess
import sys
import unittest
import zipfile

import h5py
import netCDF4
import numpy as np
import openpyxl
import scipy.io

from harness import CliTest

NANOSECONDS = np.arange(40) * 100 + 60
TIMES = NANOSECONDS * 1e-9
SIGNAL = (1 - np.exp(-TIMES / 3e-6) * np.cos(2 * np.pi * 1.1e6 * TIMES)) / 2
SIGNAL = SIGNAL + np.random.default_rng(2).normal(0, 0.01, TIMES.size)
IQ = (SIGNAL - 0.4 + 0.1j) * np.exp(2j)
QUBIT = """omega = {min = "0 MHz", max = "3 MHz"}
sensor.t2 = "3 us"
budget.experiments = 10
"""

# A plane over two controls; its slopes swap if the axes do.
GAPS, FIELDS = np.linspace(0, 1e-6, 5), np.linspace(0, 2e-3, 6)
PLANE = np.add.outer(2 * GAPS / 1e-6, -1 * FIELDS / 1e-3)
TWO_CONTROLS = """version = 2
parameters = {a = {min = -5, max = 5}, b = {min = -5, max = 5}}
controls = {gap = {min = "0 us", max = "1 us"}, field = {min = "0 mT", max = "2 mT"}}
constants = {micro = "1 us", milli = "1 mT"}
model = {outcome = "normal", mean = "a * gap / micro + b * field / milli", sd = "0.05"}
budget.experiments = 10
inference.particles = 500
"""

LINE = """version = 2
parameters.centre = {min = "0 %s", max = "100 %s"}
controls.drive = {min = "0 %s", max = "100 %s"}
constants.width = "3 %s"
model = {outcome = "binomial", mean = "0.1 + 0.8 / (1 + ((drive - centre) / width)^2)"}
budget.experiments = 10
inference.particles = 500
"""


def npy(values):
    out = io.BytesIO()
    np.save(out, values)
    return out.getvalue()


class LaboratoryFilesTest(CliTest):
    plain = None

    def setUp(self):
        super().setUp()
        self.write("qubit.toml", QUBIT)
        self.write("plane.toml", TWO_CONTROLS)
        if LaboratoryFilesTest.plain is None:
            type(self).plain = self.json("estimate", "qubit.toml", self.table("time (s),signal", TIMES, SIGNAL))

    def table(self, header, *columns, delimiter=","):
        np.savetxt(self.dir / "table.csv", np.column_stack(columns), delimiter=delimiter, header=header, comments="")
        return "table.csv"

    def assert_as_plain(self, *arguments, warning=None):
        reply = self.json("estimate", "qubit.toml", *arguments)
        self.assertEqual(reply["experiments"], TIMES.size)
        np.testing.assert_allclose(reply["mean"], self.plain["mean"], rtol=1e-5)
        self.assertEqual([warning in text for text in reply["warnings"]], [True] if warning else [], reply["warnings"])

    def assert_plane(self, *arguments):
        reply = self.json("estimate", "plane.toml", *arguments)
        self.assertEqual(reply["experiments"], PLANE.size)
        np.testing.assert_allclose(reply["mean"], [2, -1], atol=0.02)

    def refusal(self, *arguments, environment="qubit.toml"):
        return self.cli("estimate", environment, *arguments, status=2).stderr

    def test_the_plain_table_gives_the_truth(self):
        self.assertAlmostEqual(self.plain["mean"][0] / (2 * np.pi * 1.1e6), 1, delta=0.01)

    def test_cycles_and_radians(self):
        drive = np.linspace(30, 70, 30)
        ones = np.rint(200 * (0.1 + 0.8 / (1 + ((drive - 50) / 3) ** 2)))
        for unit, header, factor in [("Mrad/s", "drive (MHz)", 0.5 / np.pi), ("Mrad/s", "drive (Mrad/s)", 1),
                                     ("Mrad/s", "drive [rad/ns]", 1e-3), ("MHz", "drive (krad/s)", 2e3 * np.pi),
                                     ("MHz", "drive (1/us)", 1)]:
            self.write("line.toml", LINE.replace("%s", unit))
            name = self.table(header + ",shots,ones", drive * factor, 0 * ones + 200, ones)
            reply = self.json("estimate", "line.toml", name)
            self.assertAlmostEqual(reply["mean"][0], 50e6, delta=0.1e6, msg=header)

    def test_a_control_in_another_unit_is_told_its_range(self):
        self.write("line.toml", LINE.replace('"0 %s"', '"50 %s"').replace("%s", "MHz"))
        name = self.table("drive,shots,value", [60, 70, 80], [10] * 3, [1, 9, 1])
        self.assertIn("its range is 50 MHz … 100 MHz", self.refusal(name, environment="line.toml"))
        self.assertIn("its range is 0 µs … 1 µs", self.refusal(
            self.table("gap,field,value", [0.2, 0.5, 1], [0] * 3, [0.4, 1, 2]), environment="plane.toml"))

    def test_counts_from_fractions(self):
        ones = np.rint(100 * SIGNAL.clip(0, 1))
        whole = self.json("estimate", "qubit.toml", self.table("time (s),shots,value", TIMES, 0 * ones + 100, ones))
        rounded = (ones / 100).astype("f4").astype(float) * 100
        self.assertGreater(np.sum(rounded != ones), 20)
        self.assertEqual(self.json("estimate", "qubit.toml", self.table(
            "time (s),shots,value", TIMES, 0 * ones + 100, rounded))["covariance"], whole["covariance"])

    def test_a_control_that_is_named_like_a_unit_keeps_its_formula(self):
        self.write("own.toml", 'version = 2\nparameters.g = {min = 0, max = 5}\ncontrols.t_us = {min = 0, max = 1}\n'
                   'model = {outcome = "normal", mean = "g * t_us", sd = "0.01"}\nbudget.experiments = 9\n')
        reply = self.json("estimate", "own.toml", self.table("t_us,value", [0.2, 0.5, 1], [0.4, 1, 2]))
        self.assertEqual(reply["parameters"], ["g"])
        self.assertAlmostEqual(reply["mean"][0], 2, delta=0.01)

    def test_netcdf_unpacks_and_leaves_gaps_out(self):
        for kind in ["NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF4"]:
            for fill in [-999, None]:
                with netCDF4.Dataset(self.dir / "run.nc", "w", format=kind) as file:
                    file.createDimension("time", TIMES.size + 3)
                    time = file.createVariable("time", "i2", ["time"])
                    time.setncatts({"units": "ns", "scale_factor": 4.0, "add_offset": 1060.0})
                    time[:] = np.append(NANOSECONDS, [5000, 5100, 5200])
                    file.createVariable("signal", "f4", ["time"], fill_value=fill)[:TIMES.size] = SIGNAL
                self.assert_as_plain("run.nc", warning="3 of 43")
            (self.dir / "cut.nc").write_bytes((self.dir / "run.nc").read_bytes()[:-60])
            self.assertIn("damaged", self.refusal("cut.nc"))

    def test_netcdf_with_a_dimension_of_qubits(self):
        for kind in ["NETCDF3_CLASSIC", "NETCDF4"]:
            with netCDF4.Dataset(self.dir / "run.h5", "w", format=kind) as file:
                for name, extent in [("qubit", 2), ("idle_time", TIMES.size), ("letters", 2)]:
                    file.createDimension(name, extent)
                if kind == "NETCDF4":
                    file.createVariable("qubit", str, ["qubit"])[:] = np.array(["qA", "qB"], object)
                else:
                    file.createVariable("qubit", "S1", ["qubit", "letters"])[:] = [list("qA"), list("qB")]
                file.createVariable("idle_time", "i4", ["idle_time"])[:] = NANOSECONDS
                file["idle_time"].units = "ns"
                for name, part in [("I", IQ.real), ("Q", IQ.imag)]:
                    file.createVariable(name, "f8", ["qubit", "idle_time"])[:] = [part[::-1], part]
            self.assertIn("the qubits qA, qB", self.refusal("run.h5"))
            self.assert_as_plain("run.h5", "--qubit", "qB")

    def test_hdf5_with_a_user_block_and_soft_links(self):
        with h5py.File(self.dir / "outside.h5", "w") as file:
            file["signal"] = SIGNAL
        with h5py.File(self.dir / "run.h5", "w", userblock_size=2048) as file:
            file["raw/a"], file["detector/signal"] = NANOSECONDS, SIGNAL
            file["entry/delay_ns"], file["entry/signal"] = h5py.SoftLink("/raw/a"), h5py.SoftLink("/detector/signal")
            file["loop"], file["nowhere"] = h5py.SoftLink("/"), h5py.SoftLink("/gone")
            file["other"], file["leak"] = h5py.ExternalLink("outside.h5", "/"), h5py.SoftLink("/other/signal")
        self.assert_as_plain("run.h5", "--arrays", "entry/delay_ns,entry/signal")
        self.assert_as_plain("run.h5", "--arrays", "entry")
        self.assertIn("no array 'leak'", self.refusal("run.h5", "--arrays", "raw/a,leak"))
        with h5py.File(self.dir / "run.h5", "r+") as file:
            del file["loop"]
        self.assert_as_plain("run.h5")

    def test_hdf5_that_is_still_being_written(self):
        for shared in [True, False]:
            with h5py.File(self.dir / "open.h5", "w", libver="latest") as file:
                file["delay_ns"], file["signal"] = NANOSECONDS, SIGNAL
                if shared:
                    file.swmr_mode = True
                file.flush()
                if shared:
                    self.assert_as_plain("open.h5")
                else:
                    self.assertIn("open for writing", self.refusal("open.h5"))

    def test_pycqed_with_two_channels(self):
        with h5py.File(self.dir / "run.hdf5", "w") as file:
            file["Experimental Data/Data"] = np.c_[TIMES, IQ.real, IQ.imag]
            file["Experimental Data/Data"].attrs["column_names"] = np.array([b"Time (s)", b"raw w0 (V)", b"raw w1 (V)"])
        self.assert_as_plain("run.hdf5")

    def test_qibocal_lengths(self):
        table = np.rec.fromarrays([NANOSECONDS, abs(IQ), np.angle(IQ)], names="length,signal,phase")
        np.savez(self.dir / "data.npz", **{'"q0"': table})
        self.assert_as_plain("data.npz")

    def test_qudi(self):
        header = "# [General]\n# column_headers='Tau (s);;%s'\n# ---- END HEADER ----"
        self.assert_as_plain(self.table(header % "Signal ()" + "\nTau (s),Signal ()", TIMES, SIGNAL))
        wobble = np.cos(np.arange(TIMES.size))
        for scans in [[SIGNAL + wobble, SIGNAL - wobble], [SIGNAL + wobble, SIGNAL * np.nan, SIGNAL - wobble, SIGNAL]]:
            self.assert_as_plain(self.table(header % "Scan Data (c/s)", TIMES, *scans, delimiter="\t"))
        name = self.table(header % "Diode (V);;APD 1 (c/s)", TIMES, wobble, SIGNAL, delimiter="\t")
        self.assertIn("'APD 1 (c/s)': --columns time,skip,signal", self.refusal(name))
        self.assert_as_plain(name, "--columns", "time,skip,signal")

    def test_spreadsheets(self):
        book = openpyxl.Workbook()
        book.active.append(["Notes without numbers"])
        sheet = book.create_sheet("Monday")
        sheet["B1"], sheet["B3"], sheet["D3"] = "A sweep; of 40 points", "delay (µs)", "signal"
        for row, (time, signal) in enumerate(zip(NANOSECONDS, SIGNAL), start=4):
            sheet.cell(row, 2, time / 1000), sheet.cell(row, 4, signal)
        book.save(self.dir / "book.xlsx")
        self.assert_as_plain("book.xlsx")
        book.copy_worksheet(sheet)["B9"] = "oops"
        book.save(self.dir / "book.xlsx")
        self.assertIn("Monday (43), Monday Copy (43); choose one with --arrays", self.refusal("book.xlsx"))
        self.assert_as_plain("book.xlsx", "--arrays", "Monday")
        self.assertIn("line 9: 'oops'", self.refusal("book.xlsx", "--arrays", "Monday Copy"))

    def labber(self, stepped, logged, data):
        text = h5py.string_dtype()
        file = h5py.File(self.dir / "log.hdf5", "w")
        file["Channels"] = np.array([(name, 1.0, unit) for name, unit in stepped + [(logged[0][0], "V")]],
                                    [("name", text), ("gain", "f8"), ("unitPhys", text)])
        file["Log list"] = np.array([(logged[0][0],)], [("channel_name", text)])
        names = [(name, "") for name, _ in stepped] + logged
        file["Data/Channel names"] = np.array(names[:data.shape[1]], [("name", text), ("info", text)])
        file["Data/Data"] = data
        file["Instrument config/Source/table/signal"] = np.arange(9.0)
        return file

    def test_labber(self):
        reading = [("Digitizer - Value", "Real"), ("Digitizer - Value", "Imaginary")]
        self.labber([("Pulses - Sequence length", "s")], reading, np.c_[TIMES, IQ.real, IQ.imag][:, :, None]).close()
        self.assert_as_plain("log.hdf5")
        self.labber([("AWG - gap", "s"), ("Coil - field", "T")], [("Meter - value", "")],
                    np.stack([*np.meshgrid(GAPS, FIELDS, indexing="ij"), PLANE], axis=1)).close()
        self.assert_plane("log.hdf5")
        with self.labber([("Step index API", "")], [("Scope - Trace", "")], np.ones((1, 1, 1))) as file:
            file["Traces/Scope - Trace"] = np.c_[IQ.real, IQ.imag][:, :, None]
            file["Traces/Scope - Trace"].attrs.update({"complex": True, "x, name": "Time", "x, unit": "s"})
            file["Traces/Scope - Trace_t0dt"] = [[60e-9, 100e-9]]
        self.assert_as_plain("log.hdf5")

    def test_qcodes(self):
        base = sqlite3.connect(self.dir / "experiments.db", isolation_level=None)
        self.addCleanup(base.close)
        base.executescript("""PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF;
            CREATE TABLE runs (run_id INTEGER PRIMARY KEY, exp_id INTEGER, name TEXT, result_table_name TEXT);
            CREATE TABLE layouts (layout_id INTEGER PRIMARY KEY, run_id INTEGER, parameter TEXT, label TEXT, unit TEXT);
            CREATE TABLE dependencies (dependent INTEGER, independent INTEGER, axis_num INTEGER);""")

        def add_run(run, name, settings, readings):
            table = f"results-1-{run}"
            base.execute("INSERT INTO runs VALUES (?, 1, ?, ?)", (run, name, table))
            ids = {key: base.execute("INSERT INTO layouts VALUES (NULL, ?, ?, '', ?)", (run, key, unit)).lastrowid
                   for key, unit, _ in settings + readings}
            base.execute(f'CREATE TABLE "{table}" (id INTEGER PRIMARY KEY, {", ".join(ids)})')
            for key, _, values in readings:
                base.executemany("INSERT INTO dependencies VALUES (?, ?, ?)",
                                 [(ids[key], ids[one[0]], axis) for axis, one in enumerate(settings)])
                names = [one[0] for one in settings] + [key]
                base.executemany(f'INSERT INTO "{table}" ({", ".join(names)}) VALUES ({", ".join("?" * len(names))})',
                                 zip(*[one[2] for one in settings], values))

        add_run(1, "first", [("awg_wait", "s", TIMES)], [("card_I", "V", IQ.real), ("card_Q", "V", IQ.imag)])
        self.assert_as_plain("experiments.db")
        add_run(2, "complex", [("wait", "s", TIMES)], [("z", "V", [npy([z]) for z in IQ])])
        add_run(3, "arrays", [("wait", "s", [npy(TIMES)])], [("meter_reading", "V", [npy(SIGNAL)])])
        add_run(4, "map", [("gap", "s", GAPS), ("field", "T", [npy(FIELDS)] * 5)], [("value", "", map(npy, PLANE))])
        self.assertIn("4 (map), 3 (arrays), 2 (complex), 1 (first); choose one", self.refusal("experiments.db"))
        for run in [1, 2, 3]:
            self.assert_as_plain("experiments.db", "--arrays", run)
        self.assert_plane("experiments.db", "--arrays", 4)

    def test_two_axes_as_a_matrix(self):
        for matrix in [PLANE, PLANE.T]:
            with h5py.File(self.dir / "map.h5", "w") as file:
                file["gap"], file["field"], file["value"] = GAPS, FIELDS, matrix
            self.assert_plane("map.h5")
        np.savez(self.dir / "map.npz", u=FIELDS * 1e3, v=GAPS * 1e6, z=PLANE)
        self.assert_plane("map.npz", "--arrays", "u,v,z", "--columns", "field (mT),gap (us),value")
        np.savez(self.dir / "square.npz", gap=GAPS, field=FIELDS[:5], value=PLANE[:, :5])
        self.assertIn("--arrays", self.refusal("square.npz", environment="plane.toml"))
        with netCDF4.Dataset(self.dir / "square.nc", "w") as file:
            for name, values in [("gap", GAPS), ("field", FIELDS[:5])]:
                file.createDimension(name, 5)
                file.createVariable(name, "f8", [name])[:] = values
            file.createVariable("value", "f8", ["field", "gap"])[:] = PLANE[:, :5].T
        np.testing.assert_allclose(self.json("estimate", "plane.toml", "square.nc")["mean"], [2, -1], atol=0.02)
        top = ",".join(map(str, FIELDS * 1e3))
        self.table("," + top, GAPS * 1e6, PLANE)
        self.assertIn("matrix over two axes", self.refusal("table.csv", environment="plane.toml"))
        self.assert_plane("table.csv", "--columns", "gap (us),field (mT),value")
        reply = self.json("estimate", "plane.toml", self.table("gap (us) \\ field (mT)," + top, GAPS * 1e6, PLANE))
        self.assertAlmostEqual(reply["mean"][0] / reply["mean"][1], -2, delta=0.1)  # a signal has an unknown gain

    def test_matlab_7_3_reads_as_version_5(self):
        runs = np.array([(np.ones((2, 3)), []), (SIGNAL, [])], [("w", object), ("none", object)])
        scipy.io.savemat(self.dir / "old.mat", {"cells": np.array([TIMES, "note"], object), "runs": runs})
        with h5py.File(self.dir / "new.mat", "w", userblock_size=512) as file:
            def stored(name, values, kind="double", **attributes):
                file.create_dataset(name, data=np.atleast_2d(values).T).attrs.update(
                    MATLAB_class=np.bytes_(kind), **attributes)
                return file[name].ref
            note = stored("#refs#/b", np.frombuffer(b"n\0o\0", "u2"), "char")
            stored("cells", np.array([stored("#refs#/a", TIMES), note], h5py.ref_dtype), "cell")
            file.create_group("runs").attrs["MATLAB_class"] = np.bytes_("struct")
            file["runs/w"] = np.array([[stored("#refs#/c", np.ones((2, 3)))], [stored("#refs#/d", SIGNAL)]],
                                      h5py.ref_dtype)
            stored("signal", np.zeros(2, "u8"), MATLAB_empty=1)
        with open(self.dir / "new.mat", "r+b") as file:
            file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")
        for name in ["old.mat", "new.mat"]:
            self.assertTrue(self.refusal(name).endswith("from cells/1 (40), runs/1/w (2 × 3), runs/2/w (40)\n"), name)
            self.assert_as_plain(name, "--arrays", "cells/1,runs/2/w", "--time-unit", "s")

    def test_numpy_names_and_subarrays(self):
        np.save(self.dir / "latin.npy", np.rec.fromarrays([TIMES * 1e6, SIGNAL], names=["delay (µs)", "signal"]))
        self.assert_as_plain("latin.npy")
        nested = np.zeros((), [("run", [("mark", "u1"), ("time_s", ">f8"), ("signal", "f8")], (TIMES.size,))])
        nested["run"]["time_s"], nested["run"]["signal"] = TIMES, SIGNAL
        np.save(self.dir / "nested.npy", nested)
        self.assert_as_plain("nested.npy", warning="'mark' is not used")
        twice = np.zeros((), [("table", (("f8", (2,)), (TIMES.size,)))])
        twice["table"] = np.c_[TIMES, SIGNAL]
        np.save(self.dir / "twice.npy", twice)
        self.assert_as_plain("twice.npy", "--columns", "time (s),signal")

    def test_what_stays_unreadable_is_told_what_it_is(self):
        with zipfile.ZipFile(self.dir / "book.ods", "w") as file:
            file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        subprocess.run([sys.executable, "-c", "import gzip, pickle, sqlite3\n"
                        "pickle.dump([1], open('list', 'wb')); gzip.open('packed', 'wb').close()\n"
                        "sqlite3.connect('other').execute('CREATE TABLE t (x)')"], cwd=self.dir, check=True)
        for name, kind in [("book.ods", "OpenDocument"), ("list", "pickle"), ("packed", "gzip"), ("other", "SQLite")]:
            self.assertIn(kind, self.refusal(name))


if __name__ == "__main__":
    unittest.main()
