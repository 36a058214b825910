package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"strconv"
	"strings"
	"syscall"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

const (
	loopbackHost = "127.0.0.1"
	// Winsock has its own number for a busy port.
	windowsAddressInUse = syscall.Errno(10048)
)

// listenAddress turns what a user typed into host:port. Without a host it means loopback.
func listenAddress(typed string) (string, error) {
	address := strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(typed), "http://"), "/")
	if !strings.Contains(address, ":") {
		address = ":" + address
	}
	host, port, err := net.SplitHostPort(address)
	if _, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil {
		return "", fault.Usagef("cannot listen on %q: expected PORT or HOST:PORT, with a port up to 65535 or 0 for any free one", typed)
	}
	if host == "" {
		host = loopbackHost
	}
	return net.JoinHostPort(host, port), nil
}

// listen opens a TCP port as listenAddress reads it.
func listen(ctx context.Context, typed string) (net.Listener, error) {
	return listenFor(ctx, "--listen", typed)
}

func listenFor(ctx context.Context, flag, typed string) (net.Listener, error) {
	address, err := listenAddress(typed)
	if err != nil {
		return nil, err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	return listener, explainListenError(flag, address, err)
}

// explainListenError adds what to do next to an error from opening a port, and keeps nil.
func explainListenError(flag, address string, err error) error {
	switch {
	case errors.Is(err, syscall.EADDRINUSE), errors.Is(err, windowsAddressInUse):
		return fmt.Errorf("%w; stop the program that uses %s, or give another port to %s (0 picks a free one)", err, address, flag)
	case errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("%w; give a port above 1023 to %s", err, flag)
	}
	return err
}

// listenerURL is where a client on this machine reaches listener; scheme is "http" or "https".
func listenerURL(scheme string, listener net.Listener) string {
	if address, ok := listener.Addr().(*net.TCPAddr); ok && address.IP.IsUnspecified() {
		return fmt.Sprintf("%s://%s:%d", scheme, loopbackHost, address.Port)
	}
	return scheme + "://" + listener.Addr().String()
}
