"""Writes the samples that FormatSuiteTest reads: Sod's exact solution at time 0.2 on [0, 1], in every format.

The samples are committed, so the build does not run this. It needs numpy, scipy, h5py, meshio and vtk.
Usage: python3 src/test/python/samples.py src/test/resources/drvverify/formats
"""

import itertools
import os
import sys
import zlib

import h5py
import meshio
import numpy as np
import scipy.io
from vtkmodules import vtkCommonCore, vtkCommonDataModel, vtkFiltersCore, vtkIOLegacy, vtkIOXML
from vtkmodules.util.numpy_support import numpy_to_vtk

CELLS = 32
EDGES = np.linspace(0, 1, CELLS + 1)
TIMES = np.array([0, 0.1, 0.2])


def middles(edges):
    return (edges[1:] + edges[:-1]) / 2


def sod(x, time=0.2):
    """Density, velocity and pressure."""
    speed = (np.asarray(x, float) - 0.5) / max(time, 1e-30)
    left, contact, shock = np.sqrt(1.4), 0.9274526200489506, 1.7521557320301786
    sound = np.clip((2 * left - 0.4 * speed) / 2.4, left - 0.2 * contact, left)
    rho = np.where(speed > contact, 0.26557371170530725, (sound / left) ** 5)
    ahead = speed > shock
    return np.where(ahead, 0.125, rho), np.where(ahead, 0, 5 * (left - sound)), np.where(ahead, 0.1, (sound / left) ** 7)


def conserved(x, across=0.0):
    """Density, momentum along and across the tube, and total energy."""
    rho, u, p = sod(x)
    return rho, rho * u, rho * across, p / 0.4 + rho * (u * u + across**2) / 2


X = middles(EDGES)
RHO, U, P = sod(X)


def rows(*columns):
    return "".join(" ".join("%.7g" % value for value in row) + "\n" for row in zip(*map(np.ravel, columns)))


def block(*variables):
    return "".join(rows(*np.reshape(values, (-1, 1))) for values in map(np.ravel, variables))


def write(name, text):
    with open(name, "w") as file:
        file.write(text)


def vtk_grid(kind, ticks):
    sizes = [len(along) for along in ticks]
    if kind == "ImageData":
        grid = vtkCommonDataModel.vtkImageData()
        spacing = [along[1] - along[0] if len(along) > 1 else 1 for along in ticks]
        grid.SetExtent(2, sizes[0] + 1, 0, sizes[1] - 1, 0, sizes[2] - 1)
        grid.SetSpacing(spacing)
        grid.SetOrigin(ticks[0][0] - 2 * spacing[0], ticks[1][0], ticks[2][0])
        return grid
    if kind == "RectilinearGrid":
        grid = vtkCommonDataModel.vtkRectilinearGrid()
        grid.SetDimensions(sizes)
        for setter, along in zip((grid.SetXCoordinates, grid.SetYCoordinates, grid.SetZCoordinates), ticks):
            setter(numpy_to_vtk(np.array(along, float), 1))
        return grid
    grid = vtkCommonDataModel.vtkStructuredGrid()
    grid.SetDimensions(sizes)
    points = vtkCommonCore.vtkPoints()
    points.SetData(numpy_to_vtk(np.array([point[::-1] for point in itertools.product(*ticks[::-1])], "f4"), 1))
    grid.SetPoints(points)
    if kind == "UnstructuredGrid":
        append = vtkFiltersCore.vtkAppendFilter()
        append.AddInputData(grid)
        append.Update()
        return append.GetOutput()
    if kind == "PolyData":
        poly = vtkCommonDataModel.vtkPolyData()
        poly.SetPoints(points)
        poly.Allocate()
        for cell in range(grid.GetNumberOfCells()):
            poly.InsertNextCell(grid.GetCellType(cell), grid.GetCell(cell).GetPointIds())
        return poly
    return grid


def vtk(name, kind, ticks, on_cells=True, number="f4", **settings):
    axis = int(np.argmax([len(along) for along in ticks]))
    grid = vtk_grid(kind, ticks)
    places = [middles(np.array(along)) if on_cells and len(along) > 1 else along for along in ticks]
    rho, u, p = sod([point[2 - axis] for point in itertools.product(*places[::-1])])
    velocity = np.roll(np.c_[u, 0 * u + 0.5, 0 * u], axis, 1)
    data = grid.GetCellData() if on_cells else grid.GetPointData()
    for target, label, values in ((data, "Density", rho), (data, "Velocity", velocity), (data, "Pressure", p),
                                  (grid.GetFieldData(), "TIME", np.array([0.2]))):
        array = numpy_to_vtk(values.astype(number), 1)
        array.SetName(label)
        array.SetComponentName(0, "first")
        array.GetRange(-1)
        target.AddArray(array)
    data.SetActiveScalars("Density")
    data.SetActiveVectors("Velocity")
    writer = vtkIOLegacy.vtkDataSetWriter() if name.endswith(".vtk") else getattr(vtkIOXML, f"vtkXML{kind}Writer")()
    for setting, value in settings.items():
        getattr(writer, "Set" + setting)(value)
    writer.SetInputData(grid)
    writer.SetFileName(name)
    writer.Write()


def vtk_samples():
    one, two = [0], [0, 0.1, 0.2]
    vtk("image.vtk", "ImageData", [EDGES, one, one], FileVersion=42)
    vtk("lattice.vtk", "StructuredGrid", [two[:2], one, X], False, "f8", FileType=2)
    vtk("cells-4.2.vtk", "UnstructuredGrid", [EDGES, two[:2], two[:2]], FileType=2, FileVersion=42)
    vtk("cells-5.1.vtk", "PolyData", [one, EDGES, one], FileVersion=51)
    for number, start in enumerate((0, 16)):
        vtk(f"ghost.block{number}.vtk", "RectilinearGrid", [np.arange(start - 2, start + 19) / CELLS, one, one], FileType=2)
    vtk("raw.vti", "ImageData", [two, EDGES, one], EncodeAppendedData=0, CompressorType=0, HeaderType=64)
    vtk("zlib.vtr", "RectilinearGrid", [EDGES, two, two], True, "f8", EncodeAppendedData=0, BlockSize=256, ByteOrder=0)
    vtk("text.vts", "StructuredGrid", [X, one, one], False, DataMode=0)
    vtk("base64-zlib.vtu", "UnstructuredGrid", [EDGES, two, one], HeaderType=64)
    vtk("inline.vtp", "PolyData", [X, one, one], False, DataMode=1, CompressorType=0)
    vtk("lz4.vti", "ImageData", [EDGES, one, one], CompressorType=2)
    points = [(x, y, 0) for x in EDGES for y in (0, 0.05)]
    triangles = [(i, i + 1, i + 2) for i in range(2 * CELLS)]
    fields = {name: [np.repeat(values, 2)] for name, values in (("rho", RHO), ("u", U), ("p", P))}
    meshio.write("triangles.vtu", meshio.Mesh(points, [("triangle", triangles)], cell_data=fields))


def numpy_samples():
    np.save("fortran.npy", np.asfortranarray(np.c_[X, P, U, RHO]))
    record = np.zeros(CELLS, [("i", "i2"), ("x", "f8"), ("rho", ">f4"), ("tag", "U2"), ("vel", "f8", 2), ("p", "f8")])
    record["x"], record["rho"], record["vel"][:, 0], record["p"] = X, RHO, U, P
    np.save("record.npy", record)
    for name, values in (("x", X), ("rho", RHO), ("u", U), ("p", P)):
        np.save(name + ".npy", values)
    history = np.array([sod(X, time) for time in TIMES])
    np.savez_compressed("history.npz", x=X, t=TIMES, rho=history[:, 0], u=history[:, 1], p=history[:, 2])
    np.savez("matrix.npz", x=EDGES, U=np.array(conserved(X))[[0, 1, 3]], t=0.2, gamma=1.4)
    rho, u, p = (np.tile(values, (CELLS, 1)) for values in (RHO, U, P))
    np.savez_compressed("square.npz", x=2 * X, y=X, rho=rho, vx=0 * u, vy=u, p=p)
    np.savetxt("sideways.txt", (X, RHO, U, P), "%.7f")


def athdf(name, blocks, size, ghosts):
    """The tube lies along z. A block is its level and its index each way; the root grid has 2 x 1 x 4 of them."""
    extra = [ghosts if cells > 1 else 0 for cells in size]
    edges = [np.array([(place[axis] * size[axis] + np.arange(-extra[axis], size[axis] + extra[axis] + 1))
                       / (size[axis] * (2, 1, 4)[axis] * (2**level if size[axis] > 1 else 1))
                       for level, *place in blocks]) for axis in range(3)]
    shape = [along.shape[1] - 1 for along in edges]
    # Fine cells hold the value of the root cell round them.
    z = (np.floor(np.array([middles(along) for along in edges[2]]) * CELLS) + 0.5) / CELLS
    rho, along, across, energy = conserved(z[:, :, None, None] + np.zeros(shape[1::-1]), 0.5)
    with h5py.File(name, "w") as file:
        file.attrs.update(Time=np.float32(0.2), Coordinates=np.bytes_("cartesian"), NumMeshBlocks=len(blocks),
                          MeshBlockSize=shape, NumVariables=[5], DatasetNames=np.array(["cons"], "S21"),
                          VariableNames=np.array(["dens", "Etot", "mom1", "mom2", "mom3"], "S21"))
        file.create_dataset("cons", data=np.array([rho, energy, across, 0 * across, along], "f4"),
                            chunks=(3, 8, 7, 6, 4), compression="gzip", fletcher32=True)
        for axis in range(3):
            file.attrs[f"RootGridX{axis + 1}"] = [0.0, 1.0, 1.0]
            file[f"x{axis + 1}f"] = edges[axis].astype("f4")


def hdf5_samples():
    with h5py.File("groups.h5", "w", libver="latest") as file:
        file["grid/x"] = X.astype(">f8")
        for step, time in enumerate(TIMES[1:]):
            group = file.create_group(f"step_{step}")
            group.attrs["time"] = time
            for name, values in zip(("density", "velocity", "pressure"), sod(X, time)):
                group.create_dataset(name, data=values, chunks=(20,), compression="gzip", shuffle=True)
    with h5py.File("table.h5", "w") as file:
        file["solution"] = np.rec.fromarrays([X, RHO, U, P], names="s,q1,q2,q3")
    for name in ("szip", "link", "huge", "bomb", "particles"):
        with h5py.File(name + ".h5", "w", libver="latest") as file:
            file["u"], file["p"], file["x"] = U, P, X
            if name == "szip":
                file.create_dataset("rho", data=RHO, compression="szip")
            elif name == "link":
                file["rho"] = h5py.ExternalLink("groups.h5", "step_1/density")
            elif name == "huge":
                file.create_dataset("rho", (10**10,), "f8", chunks=(1000,))
            elif name == "bomb":
                chunked = file.create_dataset("rho", (CELLS,), "f8", chunks=(CELLS,), compression="gzip")
                chunked.id.write_direct_chunk((0,), zlib.compress(bytes(1 << 20)))
            else:
                file["PartType0/Density"] = RHO
    # One root block is refined, so fine cells lie beside coarse ones.
    fine = [(1, i, j, k) for i in (2, 3) for j in (0, 1) for k in (2, 3)]
    athdf("refined.athdf", [(0, i, 0, k) for i in (0, 1) for k in range(4) if (i, k) != (1, 1)] + fine, (2, 2, 8), 2)


def storage_samples():
    history = np.array([sod(X, time) for time in TIMES])
    with h5py.File("growing.h5", "w", libver=("v110", "v110"), userblock_size=4096) as file:
        file["x"], file["t"] = X, TIMES
        for index, (name, largest) in enumerate((("rho", (3, None)), ("u", (5, 64)), ("p", (None, CELLS)))):
            file.create_dataset(name, data=history[:, index], chunks=(2, 5), maxshape=largest, fletcher32=True)
    for name, version in (("unwritten", "earliest"), ("holes", ("v110", "v110"))):
        with h5py.File(name + ".h5", "w", libver=version) as file:
            file["x"], file["u"], file["p"] = X, U, P
            density = file.create_dataset("rho", (CELLS,), "f8", chunks=(4,), maxshape=(None,), fillvalue=1)
            density[:4], density[8:] = RHO[:4], RHO[8:]
    with h5py.File("checksum.h5", "w") as file:
        file["x"], file["u"], file["p"] = X, U, P
        file.create_dataset("rho", (CELLS,), "f8", chunks=(CELLS,), fletcher32=True).id.write_direct_chunk((0,), RHO.tobytes() + bytes(4))
    with h5py.File("trixi.h5", "w") as file:
        file.attrs["polydeg"], file["variables_1"] = 3, RHO
    with h5py.File("packed.nc", "w") as file:
        file.create_dataset("x", (CELLS,), "f4").attrs["NAME"] = np.bytes_("This is a netCDF dimension but not a netCDF variable. 32")
        file["xc"], file["u"], file["p"], file["rho"] = X, U, P, np.rint((RHO - 0.5) / 1e-9).astype("i4")
        file["rho"].attrs.update(scale_factor=1e-9, add_offset=0.5)
    np.save("units.npy", np.rec.fromarrays([X, RHO, U, P], names=["x [m]", "rho [kg/m^3]", "u (m/s)", "p [Pa]"]))
    scipy.io.savemat("struct.mat", {"title": "Sod", "t": 0.2, "x": X, "sol": {"rho": RHO, "u": U[:, None], "p": P}}, do_compression=True)


def tecplot_samples():
    head = 'TITLE = "Sod"\nVARIABLES = "X"\n"Density"\n"U" "Pressure"\n'
    write("zones.dat", head + "".join(
        f'ZONE T="{title}", I={CELLS}, SOLUTIONTIME={time}\n DATAPACKING=POINT\n' + rows(X, *sod(X, shown))
        for title, time, shown in (("early", 0.1, 0.1), ("late", 0.2, 0.2), ("exact", 0.2, 0.15))))
    write("shared.dat", "variables=x,rho,u,p\n" + f'zone t="t = 0.1" i={CELLS}\n' + block(X, *sod(X, 0.1))
          + f'zone t="t = 0.2" i={CELLS} f=block varsharelist=([1]=1)\n' + block(RHO, U, P).replace("1 1 1 1 ", "4*1, "))
    write("centred.dat", 'VARIABLES = "x" "y" "rho" "u" "v" "p"\n' + "".join(
        "ZONE I=17, J=3, DATAPACKING=BLOCK, VARLOCATION=([3-4,6]=CELLCENTERED), PASSIVEVARLIST=[5]\n"
        + block(*np.meshgrid(edges, [0, 0.1, 0.2]), *sod(np.tile(middles(edges), 2)))
        for edges in (EDGES[16:], EDGES[:17])))
    write("elements.dat", head + f"ZONE NODES={CELLS + 1}, ELEMENTS={CELLS}, ZONETYPE=FELINESEG, DATAPACKING=BLOCK\n"
          + "VARLOCATION=([2-20]=CELLCENTERED)\n" + block(EDGES, RHO, U, P) + rows(range(1, CELLS + 1), range(2, CELLS + 2)))


def table_samples():
    write("line_T_p_rho.xy", rows(X, P / RHO / 287, P, RHO))
    write("line_U.xy", rows(X, 0 * U, U, 0 * U))
    for name, values in (("den", RHO), ("vel", U), ("pres", P)):
        write(f"sod_x_{name}.pla", rows(X, values))
    write("no-x.txt", "v p T\n" + rows(U, P, P / RHO / 287))
    write("history.txt", "# x rho u p\n" + "".join(f"# t = {time}\n" + rows(X, *sod(X, time)) + "\n" for time in TIMES))
    write("plane.txt", "x y rho u v p\n" + rows(*np.meshgrid(X, [0, 1]), *(np.tile(values, 2) for values in (RHO, U, 0 * U, P))))
    write("faces.txt", "x rho u p\n" + rows(np.repeat(EDGES, 2)[1:-1], *(np.repeat(values, 2) for values in (RHO, U, P))))
    write("fort.t0002", "0.2 time\n4 meqn\n")
    write("fort.q0002", f"1 patch_number\n1 AMR_level\n{CELLS} mx\n2 my\n0 xlow\n0 ylow\n{1 / CELLS} dx\n0.5 dy\n\n"
          + 2 * (rows(*conserved(X, 0.5)) + "\n"))


os.chdir(sys.argv[1])
for samples in (vtk_samples, numpy_samples, hdf5_samples, storage_samples, tecplot_samples, table_samples):
    samples()
