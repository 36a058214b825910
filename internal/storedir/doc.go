// Package storedir tells a store's folder that was deleted from one that is only out of sight, as on a disk that is
// not mounted. The difference decides whether a provider concedes rounds or waits for its data.
//
// The evidence is a hold on one of the store's files, which a move or an unmount leaves intact and a deletion does
// not. A Folder has that hold through an open handle while the store is served, and a Note through a hard link from
// one run to the next. The package knows nothing of what the store holds.
package storedir
