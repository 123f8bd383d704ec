# drv-verify audit -- python3 solver.py {gamma} {time} {boundary} {input} {output}
import sys
import numpy as np

gamma, end_time, boundary = float(sys.argv[1]), float(sys.argv[2]), sys.argv[3]
x, rho, u, p = np.loadtxt(sys.argv[4], delimiter=",", skiprows=1, unpack=True)
dx = (x[-1] - x[0]) / (len(x) - 1)

# Advance rho, u and p to end_time here. The boundary is "transmissive", "reflecting" or "periodic".

np.savetxt(sys.argv[5], np.column_stack([x, rho, u, p]), delimiter=",", header="x,rho,u,p")
