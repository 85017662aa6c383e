"""Each function here yields the files of one part of the site, as pairs of path and contents."""
