// Prints the milliseconds that CGAL takes to analyse one implicit plane curve.
// Standard input has one term on each line: the power of x, the power of y, and an integer coefficient.
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/CORE_BigInt.h>

#include <chrono>
#include <iostream>

using Kernel = CGAL::Algebraic_kernel_d_2<CORE::BigInt>;
using Equation = Kernel::Polynomial_2;

int main() {
  Equation equation(0);
  int xPower, yPower;
  for (std::string coefficient; std::cin >> xPower >> yPower >> coefficient;) {
    const Equation constant{CORE::BigInt(coefficient.c_str())};
    equation += CGAL::shift(CGAL::shift(constant, xPower, 0), yPower, 1);
  }

  using Clock = std::chrono::steady_clock;
  const Clock::time_point begun = Clock::now();
  const Kernel kernel;
  const auto analysis = kernel.construct_curve_2_object()(equation);
  // The analysis is lazy, so ask for every critical line.
  long points = 0;
  for (int k = analysis.number_of_status_lines_with_event(); k-- > 0;) {
    points += analysis.status_line_at_event(k).number_of_events();
  }
  std::cout << std::chrono::duration<double, std::milli>(Clock::now() - begun).count() << ' ' << points << '\n';
}
