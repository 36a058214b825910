// Package directio lets a large write go around the page cache. It has nothing outside Linux.
package directio
