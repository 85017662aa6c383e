"""From content to pages to files. Only this package knows the addresses of the site."""
