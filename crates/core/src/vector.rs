//! Runs a loop with the widest vectors that the processor has.
//!
//! x86-64 only promises SSE2, which has no 32-bit minimum. `cargo xtask bench` shows what AVX2 is worth. WebAssembly
//! and ARM have one width, which the build already uses.

#[cfg(target_arch = "x86_64")]
cpufeatures::new!(avx2, "avx2");

/// Calls `work`. It must be `#[inline(always)]`, as must what it calls, to be compiled for the wider vectors too.
#[inline]
pub(crate) fn widest<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }

        if avx2::get() {
            #[expect(unsafe_code, reason = "the passes over the matrix take half the time")]
            // SAFETY: the function needs nothing but AVX2, which the processor and the system have just reported.
            return unsafe { with_avx2(work) };
        }
    }
    work()
}

/// The most places that one call of [`places`] looks at.
pub(crate) const CHUNK: usize = 32;

/// The places at which `test` holds for two equally long slices of at most [`CHUNK`] items, found without branching.
#[inline(always)]
#[expect(clippy::inline_always, reason = "it must be compiled into each copy of `widest`")]
pub(crate) fn places<A: Copy, B: Copy, F: Fn(A, B) -> bool>(first: &[A], second: &[B], test: F) -> Places {
    let bit = |(at, (&first, &second)): (usize, (&A, &B))| u32::from(test(first, second)) << at;
    // A known length lets the loop be unrolled into vectors.
    Places(match (<&[A; CHUNK]>::try_from(first), <&[B; CHUNK]>::try_from(second)) {
        (Ok(first), Ok(second)) => first.iter().zip(second).enumerate().map(bit).fold(0, |all, bit| all | bit),
        _ => first.iter().zip(second).enumerate().map(bit).sum(),
    })
}

/// Places as the bits of a number, lowest first.
pub(crate) struct Places(u32);

impl Iterator for Places {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let lowest = self.0.trailing_zeros() as usize;
        self.0 &= self.0.checked_sub(1)?;
        Some(lowest)
    }
}
