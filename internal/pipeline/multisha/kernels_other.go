//go:build !amd64

package multisha

var kernels []kernel
