"""`python tests/benchmarks/fire.py`: a 120-minute fire should take under 500 ms, whatever the thickness."""

import timeit

import strmech as sm

if __name__ == "__main__":
    print("h, mm   120 min of fire, ms   far face, °C")
    for h in (0.005, 0.02, 0.1, 0.3, 1.0):
        best = min(timeit.repeat(lambda h=h: sm.fire.heat(h, 120), number=1, repeat=7))
        print(f"{1000 * h:5.0f}   {1000 * best:19.0f}   {sm.fire.heat(h, 120).temperature(120, h):12.1f}")
