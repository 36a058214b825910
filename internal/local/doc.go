// Package local runs the chain and the provider that `up` keeps in a home, and lets commands share them.
//
// The services live in a process of their own, the host, so that no command's end or pause can harm another. The
// first command that needs them starts it, it stops when the last has left, and that one waits until it has. If it
// dies, the commands that use it start it again on the same ports.
//
// File locks arrange this, since they die with their process. In the folder local:
//
//	host.lock     is held by the host
//	services.pid  is held by the host too, and has its process id; a host of release 1 holds only host.lock
//	guests.lock   is shared by the commands that use the services
//	gate.lock     is held to take or test the others, and while the services start or stop
//	up.lock       is held by the one `up` that stays up
//
// The package knows nothing of flags or of the owner's keys.
package local
