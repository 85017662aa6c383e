import pytest

from atlas.polynomials.partitions import distinct_parts


@pytest.mark.parametrize("colours", [1, 2])
@pytest.mark.parametrize("terms", [1, 2, 3, 7, 8, 127, 1023])
def test_the_series_is_the_product(terms, colours):
    product = [1] + [0] * (terms - 1)
    for part in [*range(1, terms)] * colours:
        product[part:] = [a + b for a, b in zip(product[part:], product, strict=False)]
    assert distinct_parts(terms, colours) == product
