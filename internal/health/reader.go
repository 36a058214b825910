package health

// ReaderWrites reports whether the reader's own account is one of the vault's writers.
func (l Log) ReaderWrites() bool { return l.readerWrites }
