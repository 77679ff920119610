// Runs until the first upload takes its place.
PRINT "0"
