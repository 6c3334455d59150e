testthat::test_check("discern")
