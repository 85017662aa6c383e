import pytest

from atlas.site.content.load import loading_content


@pytest.fixture(scope="session")
def bundled_content():
    with loading_content(None, None, None) as wait_for_content:
        return wait_for_content()
