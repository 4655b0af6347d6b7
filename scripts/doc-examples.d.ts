// Packages that the manual's examples import, and that this project does not install.
