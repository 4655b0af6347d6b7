/** With no name look-ups and no proxy, only `localhost` is in reach. The rest stops Firefox from trying. */
const offline = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.prefetch-next': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtab.preload': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.server': '',
}

const finePointerThatHovers = 6

/** With no display, Firefox would report no mouse. Scrollbars take part in layout, as in the Chromium tests. */
const desktop = {
  'ui.primaryPointerCapabilities': finePointerThatHovers,
  'ui.allPointerCapabilities': finePointerThatHovers,
  'ui.useOverlayScrollbars': 0,
  'widget.gtk.overlay-scrollbars.enabled': false,
}

export const preferences = { ...offline, ...desktop }
