! gfortran -O2 -o solver solver.f90
! drv-verify audit -- ./solver {gamma} {time} {boundary} {input} {output}
program solver
  implicit none
  integer, parameter :: most_cells = 100000
  double precision, save :: x(most_cells), rho(most_cells), u(most_cells), p(most_cells)
  double precision :: gamma, end_time, dx
  character(len=4096) :: words(5), boundary
  integer :: n, i, file, status

  do i = 1, 5
    call get_command_argument(i, words(i))
  end do
  read (words(1), *) gamma
  read (words(2), *) end_time
  boundary = words(3)
  open (newunit=file, file=words(4), status='old')
  read (file, *)
  do n = 0, most_cells - 1
    read (file, *, iostat=status) x(n + 1), rho(n + 1), u(n + 1), p(n + 1)
    if (status /= 0) exit
  end do
  close (file)
  dx = (x(n) - x(1)) / (n - 1)

  ! Advance rho(1:n), u(1:n) and p(1:n) to end_time here. The boundary is 'transmissive', 'reflecting' or 'periodic'.

  open (newunit=file, file=words(5))
  write (file, '(a)') 'x rho u p'
  write (file, '(4es26.16e3)') (x(i), rho(i), u(i), p(i), i = 1, n)
  close (file)
end program solver
